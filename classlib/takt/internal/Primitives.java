package takt.internal;

/**
 * Primitive values of any type. A <em>kind</em> is a descriptor such as 'I'. A value's bits are the
 * value itself if it is integral, 0 or 1 for a boolean, and the raw bits of a float or double.
 */
public final class Primitives {
    private static final String WIDER_AND_WIDER = "BSIJFD";

    private Primitives() {}

    /** 0 unless the object is a box. */
    public static char kindOf(Object box) {
        if (box instanceof Integer) {
            return 'I';
        } else if (box instanceof Long) {
            return 'J';
        } else if (box instanceof Double) {
            return 'D';
        } else if (box instanceof Boolean) {
            return 'Z';
        } else if (box instanceof Float) {
            return 'F';
        } else if (box instanceof Character) {
            return 'C';
        } else if (box instanceof Short) {
            return 'S';
        }
        return box instanceof Byte ? 'B' : 0;
    }

    public static long bitsOf(char kind, Object box) {
        return switch (kind) {
            case 'Z' -> (Boolean) box ? 1 : 0;
            case 'C' -> ((Character) box).charValue();
            case 'F' -> Float.floatToRawIntBits((Float) box);
            case 'D' -> Double.doubleToRawLongBits((Double) box);
            default -> ((Number) box).longValue();
        };
    }

    public static Object box(char kind, long bits) {
        return switch (kind) {
            case 'Z' -> Boolean.valueOf((int) bits != 0);
            case 'C' -> Character.valueOf((char) bits);
            case 'B' -> Byte.valueOf((byte) bits);
            case 'S' -> Short.valueOf((short) bits);
            case 'I' -> Integer.valueOf((int) bits);
            case 'J' -> Long.valueOf(bits);
            case 'F' -> Float.valueOf(Float.intBitsToFloat((int) bits));
            case 'D' -> Double.valueOf(Double.longBitsToDouble(bits));
            default -> null;
        };
    }

    /** Also true for equal kinds; false if either is 0. */
    public static boolean widens(char from, char to) {
        if (from == to) {
            return from != 0;
        }
        int rank = WIDER_AND_WIDER.indexOf(from == 'C' ? 'S' : from);
        return rank >= 0 && rank < WIDER_AND_WIDER.indexOf(to);
    }

    /** Ignores the upper half of a value that has only 32 bits. */
    public static long widen(char from, char to, long bits) {
        long value = from == 'J' || from == 'D' ? bits : (int) bits;
        if (from == to) {
            return value;
        } else if (from == 'F') {
            return Double.doubleToRawLongBits(Float.intBitsToFloat((int) bits));
        } else if (to == 'F') {
            return Float.floatToRawIntBits(value);
        }
        return to == 'D' ? Double.doubleToRawLongBits(value) : value;
    }

    /** Null if there is no such kind. */
    public static Class<?> type(char kind) {
        return switch (kind) {
            case 'Z' -> boolean.class;
            case 'C' -> char.class;
            case 'B' -> byte.class;
            case 'S' -> short.class;
            case 'I' -> int.class;
            case 'J' -> long.class;
            case 'F' -> float.class;
            case 'D' -> double.class;
            case 'V' -> void.class;
            default -> null;
        };
    }
}
