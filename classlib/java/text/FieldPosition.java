package java.text;

import java.util.Objects;

/** Asks a format where in its output one field lies. */
public class FieldPosition {
    private final Format.Field attribute;
    private final int field;
    private int beginIndex;
    private int endIndex;

    public FieldPosition(int field) {
        this(null, field);
    }

    public FieldPosition(Format.Field attribute) {
        this(attribute, -1);
    }

    public FieldPosition(Format.Field attribute, int field) {
        this.attribute = attribute;
        this.field = field;
    }

    public Format.Field getFieldAttribute() {
        return attribute;
    }

    public int getField() {
        return field;
    }

    public int getBeginIndex() {
        return beginIndex;
    }

    public void setBeginIndex(int value) {
        beginIndex = value;
    }

    public int getEndIndex() {
        return endIndex;
    }

    public void setEndIndex(int value) {
        endIndex = value;
    }

    /** Takes the bounds of the first occurrence of the wanted field; -1 stands for no number. */
    final void offer(int number, String name, int begin, int end) {
        boolean wanted = attribute == null ? number >= 0 && number == field : attribute.is(name);
        if (wanted && beginIndex == endIndex) {
            setBeginIndex(begin);
            setEndIndex(end);
        }
    }

    final void clear() {
        setBeginIndex(0);
        setEndIndex(0);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof FieldPosition other
                && Objects.equals(attribute, other.attribute)
                && field == other.field
                && beginIndex == other.beginIndex
                && endIndex == other.endIndex;
    }

    @Override
    public int hashCode() {
        return field << 24 | beginIndex << 16 | endIndex;
    }

    @Override
    public String toString() {
        return String.format(
                "%s[field=%d,attribute=%s,beginIndex=%d,endIndex=%d]",
                getClass().getName(), field, attribute, beginIndex, endIndex);
    }
}
