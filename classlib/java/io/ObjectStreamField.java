package java.io;

import java.util.Objects;

/** Describes one field of a serialisable class. */
public class ObjectStreamField implements Comparable<Object> {
    private final String name;
    private final Class<?> type;
    private final boolean unshared;
    private int offset;

    public ObjectStreamField(String name, Class<?> type) {
        this(name, type, false);
    }

    public ObjectStreamField(String name, Class<?> type, boolean unshared) {
        this.name = Objects.requireNonNull(name);
        this.type = Objects.requireNonNull(type);
        this.unshared = unshared;
    }

    public String getName() {
        return name;
    }

    public Class<?> getType() {
        return type;
    }

    public char getTypeCode() {
        return type.descriptorString().charAt(0);
    }

    public String getTypeString() {
        return isPrimitive() ? null : type.descriptorString();
    }

    public int getOffset() {
        return offset;
    }

    protected void setOffset(int newOffset) {
        offset = newOffset;
    }

    public boolean isPrimitive() {
        return type.isPrimitive();
    }

    public boolean isUnshared() {
        return unshared;
    }

    /** Primitive fields come first. */
    @Override
    public int compareTo(Object field) {
        ObjectStreamField other = (ObjectStreamField) field;
        int order = Boolean.compare(other.isPrimitive(), isPrimitive());
        return order != 0 ? order : name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return type.descriptorString() + " " + name;
    }
}
