package java.lang.reflect;

import takt.internal.Classes;
import takt.internal.Primitives;

/** Making, reading and writing arrays whose type is known only at run time. */
public final class Array {
    private Array() {}

    public static native Object newInstance(Class<?> elementType, int length);

    public static native Object newInstance(Class<?> elementType, int... lengths);

    public static native int getLength(Object array);

    /** The primitive kind of the elements, or 0. */
    private static char kindOf(Object array) {
        getLength(array); // Throws unless it is an array.
        return Classes.primitiveKind(array.getClass().getComponentType());
    }

    private static IllegalArgumentException mismatch() {
        return new IllegalArgumentException("argument type mismatch");
    }

    private static long read(char kind, Object array, int index) {
        return switch (kind) {
            case 'Z' -> ((boolean[]) array)[index] ? 1 : 0;
            case 'B' -> ((byte[]) array)[index];
            case 'C' -> ((char[]) array)[index];
            case 'S' -> ((short[]) array)[index];
            case 'I' -> ((int[]) array)[index];
            case 'J' -> ((long[]) array)[index];
            case 'F' -> Float.floatToRawIntBits(((float[]) array)[index]);
            case 'D' -> Double.doubleToRawLongBits(((double[]) array)[index]);
            default ->
                    throw new IllegalArgumentException(
                            "Argument is not an array of primitive type");
        };
    }

    private static long getAs(char wanted, Object array, int index) {
        char kind = kindOf(array);
        long bits = read(kind, array, index);
        if (!Primitives.widens(kind, wanted)) {
            throw mismatch();
        }
        return Primitives.widen(kind, wanted, bits);
    }

    private static void setFrom(char from, Object array, int index, long value) {
        char kind = kindOf(array);
        if (!Primitives.widens(from, kind)) {
            throw mismatch();
        }
        long bits = Primitives.widen(from, kind, value);
        switch (kind) {
            case 'Z' -> ((boolean[]) array)[index] = bits != 0;
            case 'B' -> ((byte[]) array)[index] = (byte) bits;
            case 'C' -> ((char[]) array)[index] = (char) bits;
            case 'S' -> ((short[]) array)[index] = (short) bits;
            case 'I' -> ((int[]) array)[index] = (int) bits;
            case 'J' -> ((long[]) array)[index] = bits;
            case 'F' -> ((float[]) array)[index] = Float.intBitsToFloat((int) bits);
            default -> ((double[]) array)[index] = Double.longBitsToDouble(bits);
        }
    }

    public static Object get(Object array, int index) {
        if (array instanceof Object[] objects) {
            return objects[index];
        }
        char kind = kindOf(array);
        return Primitives.box(kind, read(kind, array, index));
    }

    public static void set(Object array, int index, Object value) {
        if (array instanceof Object[] objects) {
            try {
                objects[index] = value;
            } catch (ArrayStoreException wrongType) {
                throw new IllegalArgumentException("array element type mismatch");
            }
        } else {
            char from = Primitives.kindOf(value);
            setFrom(from, array, index, from == 0 ? 0 : Primitives.bitsOf(from, value));
        }
    }

    public static boolean getBoolean(Object array, int index) {
        return getAs('Z', array, index) != 0;
    }

    public static byte getByte(Object array, int index) {
        return (byte) getAs('B', array, index);
    }

    public static char getChar(Object array, int index) {
        return (char) getAs('C', array, index);
    }

    public static short getShort(Object array, int index) {
        return (short) getAs('S', array, index);
    }

    public static int getInt(Object array, int index) {
        return (int) getAs('I', array, index);
    }

    public static long getLong(Object array, int index) {
        return getAs('J', array, index);
    }

    public static float getFloat(Object array, int index) {
        return Float.intBitsToFloat((int) getAs('F', array, index));
    }

    public static double getDouble(Object array, int index) {
        return Double.longBitsToDouble(getAs('D', array, index));
    }

    public static void setBoolean(Object array, int index, boolean value) {
        setFrom('Z', array, index, value ? 1 : 0);
    }

    public static void setByte(Object array, int index, byte value) {
        setFrom('B', array, index, value);
    }

    public static void setChar(Object array, int index, char value) {
        setFrom('C', array, index, value);
    }

    public static void setShort(Object array, int index, short value) {
        setFrom('S', array, index, value);
    }

    public static void setInt(Object array, int index, int value) {
        setFrom('I', array, index, value);
    }

    public static void setLong(Object array, int index, long value) {
        setFrom('J', array, index, value);
    }

    public static void setFloat(Object array, int index, float value) {
        setFrom('F', array, index, Float.floatToRawIntBits(value));
    }

    public static void setDouble(Object array, int index, double value) {
        setFrom('D', array, index, Double.doubleToRawLongBits(value));
    }
}
