package takt.internal;

/** The tests of constant labels in the pattern switches that the VM writes. */
public final class SwitchLabels {
    private SwitchLabels() {}

    public static boolean isString(Object value, String label) {
        return label.equals(value);
    }

    public static boolean isInteger(Object value, int label) {
        if (value instanceof Number number) {
            return number.intValue() == label;
        }
        return value instanceof Character c && c.charValue() == label;
    }

    public static boolean isConstant(Object value, String name) {
        return value instanceof Enum<?> constant && name.equals(constant.name());
    }

    public static boolean isConstantOf(Object value, String enumName, String name) {
        return isConstant(value, name)
                && enumName.equals(((Enum<?>) value).getDeclaringClass().getName());
    }
}
