package java.lang.reflect;

import java.lang.annotation.Annotation;
import takt.internal.AnnotationReader;
import takt.internal.Classes;
import takt.internal.Members;
import takt.internal.Primitives;
import takt.internal.Signature;
import takt.internal.TypeAnnotations;
import takt.internal.VM;

/** A field. Its type is loaded when it is first needed. */
public final class Field extends AccessibleObject implements Member {
    private final Class<?> owner;
    private final int place;
    private final int modifiers;
    private Class<?> type;
    private volatile Annotation[] annotations;

    /** Members.reflect calls this. */
    @SuppressWarnings("deprecation")
    private Field(Class<?> owner, int place) {
        this.owner = owner;
        this.place = place;
        modifiers = Classes.memberFlags(owner, place);
    }

    @Override
    public Class<?> getDeclaringClass() {
        return owner;
    }

    @Override
    public String getName() {
        return Classes.memberName(owner, place);
    }

    @Override
    public int getModifiers() {
        return modifiers;
    }

    @Override
    public boolean isSynthetic() {
        return (modifiers & Classes.SYNTHETIC) != 0;
    }

    public boolean isEnumConstant() {
        return (modifiers & Classes.ENUM) != 0;
    }

    public Class<?> getType() {
        Class<?> known = type;
        if (known == null) {
            known = Classes.memberTypes(owner, place)[0];
            type = known;
        }
        return known;
    }

    public Type getGenericType() {
        Signature signature = Signature.find(owner, place, owner);
        return signature == null ? getType() : signature.type();
    }

    public AnnotatedType getAnnotatedType() {
        return new TypeAnnotations(owner, place).on(TypeAnnotations.FIELD, 0, getGenericType());
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        if (annotations == null) {
            int area = VM.enterAreaOf(this);
            try {
                annotations = AnnotationReader.onDeclaration(owner, place);
            } finally {
                VM.leaveArea(area);
            }
        }
        return annotations.clone();
    }

    /** Checks the caller and the object, and returns the field's primitive kind or 0. */
    private char prepare(Object object) throws IllegalAccessException {
        boolean isStatic = (modifiers & Modifier.STATIC) != 0;
        checkAccess(owner, modifiers, isStatic ? null : object.getClass());
        if (!isStatic && !owner.isInstance(object)) {
            throw new IllegalArgumentException(cannotSetTo(object));
        }
        return Classes.primitiveKind(getType());
    }

    public Object get(Object object) throws IllegalAccessException {
        char kind = prepare(object);
        return kind == 0
                ? Members.getReference(owner, place, object)
                : Primitives.box(kind, Members.getBits(owner, place, object));
    }

    private long getAs(char wanted, Object object) throws IllegalAccessException {
        char kind = prepare(object);
        if (!Primitives.widens(kind, wanted)) {
            throw new IllegalArgumentException(
                    "Attempt to get "
                            + getType().getName()
                            + " field \""
                            + qualifiedName()
                            + "\" with illegal data type conversion to "
                            + Primitives.type(wanted));
        }
        return Primitives.widen(kind, wanted, Members.getBits(owner, place, object));
    }

    public boolean getBoolean(Object object) throws IllegalAccessException {
        return getAs('Z', object) != 0;
    }

    public byte getByte(Object object) throws IllegalAccessException {
        return (byte) getAs('B', object);
    }

    public char getChar(Object object) throws IllegalAccessException {
        return (char) getAs('C', object);
    }

    public short getShort(Object object) throws IllegalAccessException {
        return (short) getAs('S', object);
    }

    public int getInt(Object object) throws IllegalAccessException {
        return (int) getAs('I', object);
    }

    public long getLong(Object object) throws IllegalAccessException {
        return getAs('J', object);
    }

    public float getFloat(Object object) throws IllegalAccessException {
        return Float.intBitsToFloat((int) getAs('F', object));
    }

    public double getDouble(Object object) throws IllegalAccessException {
        return Double.longBitsToDouble(getAs('D', object));
    }

    /** The VM and the library rely on these final fields, whoever asks. */
    private boolean isReadOnly() {
        return (modifiers & Modifier.FINAL) != 0
                && (!accessible
                        || (modifiers & Modifier.STATIC) != 0
                        || owner.isHidden()
                        || owner.isRecord()
                        || Classes.isLibrary(owner));
    }

    public void set(Object object, Object value) throws IllegalAccessException {
        char kind = prepare(object);
        if (isReadOnly()) {
            throw new IllegalAccessException(cannotSetTo(value));
        }
        char from = kind == 0 ? 0 : Primitives.kindOf(value);
        if (kind == 0 && (value == null || getType().isInstance(value))) {
            Members.setReference(owner, place, object, value);
        } else if (Primitives.widens(from, kind)) {
            long bits = Primitives.widen(from, kind, Primitives.bitsOf(from, value));
            Members.setBits(owner, place, object, bits);
        } else {
            throw new IllegalArgumentException(cannotSetTo(value));
        }
    }

    private void setFrom(char from, Object object, long bits) throws IllegalAccessException {
        char kind = prepare(object);
        if (!Primitives.widens(from, kind)) {
            throw new IllegalArgumentException(cannotSetTo(from, bits));
        }
        if (isReadOnly()) {
            throw new IllegalAccessException(cannotSetTo(from, bits));
        }
        Members.setBits(owner, place, object, Primitives.widen(from, kind, bits));
    }

    public void setBoolean(Object object, boolean value) throws IllegalAccessException {
        setFrom('Z', object, value ? 1 : 0);
    }

    public void setByte(Object object, byte value) throws IllegalAccessException {
        setFrom('B', object, value);
    }

    public void setChar(Object object, char value) throws IllegalAccessException {
        setFrom('C', object, value);
    }

    public void setShort(Object object, short value) throws IllegalAccessException {
        setFrom('S', object, value);
    }

    public void setInt(Object object, int value) throws IllegalAccessException {
        setFrom('I', object, value);
    }

    public void setLong(Object object, long value) throws IllegalAccessException {
        setFrom('J', object, value);
    }

    public void setFloat(Object object, float value) throws IllegalAccessException {
        setFrom('F', object, Float.floatToRawIntBits(value));
    }

    public void setDouble(Object object, double value) throws IllegalAccessException {
        setFrom('D', object, Double.doubleToRawLongBits(value));
    }

    private String qualifiedName() {
        return owner.getName() + '.' + getName();
    }

    private String cannotSetTo(Object value) {
        return cannotSet(value == null ? "null value" : value.getClass().getName());
    }

    private String cannotSetTo(char kind, long bits) {
        return cannotSet("(" + Primitives.type(kind) + ")" + Primitives.box(kind, bits));
    }

    private String cannotSet(String value) {
        return "Can not set "
                + keywords(modifiers & (Modifier.STATIC | Modifier.FINAL))
                + getType().getName()
                + " field "
                + qualifiedName()
                + " to "
                + value;
    }

    /** With a space after them, if there are any. */
    static String keywords(int modifiers) {
        String text = Modifier.toString(modifiers);
        return text.isEmpty() ? text : text + ' ';
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Field that && owner == that.owner && place == that.place;
    }

    @Override
    public int hashCode() {
        return owner.getName().hashCode() ^ getName().hashCode();
    }

    @Override
    public String toString() {
        return keywords(modifiers) + getType().getTypeName() + ' ' + qualifiedName();
    }

    public String toGenericString() {
        return keywords(modifiers) + getGenericType().getTypeName() + ' ' + qualifiedName();
    }
}
