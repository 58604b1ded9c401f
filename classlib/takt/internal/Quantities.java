package takt.internal;

/** Sizes and times as takt's options spell them. */
public final class Quantities {
    private static final String SIZE_UNITS = "kmg";

    private Quantities() {}

    /** Such as 64k or 1.5m. Other text is an IllegalArgumentException that names the place. */
    public static long parseSize(String place, String text) {
        int last = text.length() - 1;
        int unit = last < 0 ? -1 : SIZE_UNITS.indexOf(Character.toLowerCase(text.charAt(last)));
        long bytes = scaled(unit < 0 ? text : text.substring(0, last), 1L << 10 * (unit + 1));
        if (bytes < 0) {
            throw wrong(place, text, "a size, such as 512k or 8m");
        }
        return bytes;
    }

    /** A size for each second, with or without its "/s". */
    public static long parseRate(String place, String text) {
        return parseSize(place, text.endsWith("/s") ? text.substring(0, text.length() - 2) : text);
    }

    /** Such as 250us or 1.5s, in nanoseconds. */
    public static long parseTime(String place, String text) {
        long unit = 1;
        for (String suffix : new String[] {"ns", "us", "ms", "s"}) {
            if (text.endsWith(suffix)) {
                long nanos = scaled(text.substring(0, text.length() - suffix.length()), unit);
                if (nanos >= 0) {
                    return nanos;
                }
            }
            unit *= 1000;
        }
        throw wrong(place, text, "a time with its unit, such as 20ms or 2s");
    }

    /** A whole number that is not negative. */
    public static int parseCount(String place, String text) {
        long count = text.indexOf('.') < 0 ? scaled(text, 1) : -1;
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw wrong(place, text, "a whole number");
        }
        return (int) count;
    }

    /** Such as 70%, as a fraction. */
    public static double parsePercentage(String place, String text) {
        long millionths =
                text.endsWith("%") ? scaled(text.substring(0, text.length() - 1), 10_000) : -1;
        if (millionths < 0) {
            throw wrong(place, text, "a percentage, such as 70%");
        }
        return millionths / 1e6;
    }

    /** In the largest unit that loses nothing. */
    public static String formatSize(long bytes) {
        int unit = -1;
        for (; bytes > 0 && bytes % 1024 == 0 && unit + 1 < SIZE_UNITS.length(); unit++) {
            bytes /= 1024;
        }
        return unit < 0 ? Long.toString(bytes) : bytes + SIZE_UNITS.substring(unit, unit + 1);
    }

    /** Digits with at most one point, times the unit. -1 for other text, or if it is too large. */
    private static long scaled(String number, long unit) {
        double value = 0;
        double divisor = 1;
        int point = number.indexOf('.');
        for (int i = 0; i < number.length(); i++) {
            char digit = number.charAt(i);
            if (digit >= '0' && digit <= '9') {
                value = value * 10 + (digit - '0');
                divisor *= point >= 0 && i > point ? 10 : 1;
            } else if (i != point) {
                return -1;
            }
        }
        double result = value * unit / divisor;
        boolean hasDigits = number.length() > (point < 0 ? 0 : 1);
        return hasDigits && result < Long.MAX_VALUE / 2 ? Math.round(result) : -1;
    }

    private static IllegalArgumentException wrong(String place, String text, String expected) {
        return new IllegalArgumentException(place + ": '" + text + "' is not " + expected);
    }
}
