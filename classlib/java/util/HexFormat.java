package java.util;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Converts between bytes and hexadecimal text, with optional decoration around each byte. */
public final class HexFormat {
    private static final HexFormat PLAIN = new HexFormat("", "", "", false);

    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean upperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean upperCase) {
        this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        this.upperCase = upperCase;
    }

    public static HexFormat of() {
        return PLAIN;
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return PLAIN.withDelimiter(delimiter);
    }

    public HexFormat withDelimiter(String delimiter) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public HexFormat withPrefix(String prefix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public HexFormat withSuffix(String suffix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public String delimiter() {
        return delimiter;
    }

    public String prefix() {
        return prefix;
    }

    public String suffix() {
        return suffix;
    }

    public boolean isUpperCase() {
        return upperCase;
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public String formatHex(byte[] bytes, int fromIndex, int toIndex) {
        Objects.checkFromToIndex(fromIndex, toIndex, bytes.length);
        StringBuilder text = new StringBuilder();
        String between = suffix + delimiter + prefix;
        for (int i = fromIndex; i < toIndex; i++) {
            text.append(i == fromIndex ? prefix : between);
            text.append(toHighHexDigit(bytes[i])).append(toLowHexDigit(bytes[i]));
        }
        return fromIndex == toIndex ? "" : text.append(suffix).toString();
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes) {
        return formatHex(out, bytes, 0, bytes.length);
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes, int fromIndex, int toIndex) {
        return append(out, formatHex(bytes, fromIndex, toIndex));
    }

    private static <A extends Appendable> A append(A out, String text) {
        try {
            out.append(text);
            return out;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    public byte[] parseHex(CharSequence text) {
        return parseHex(text, 0, text.length());
    }

    public byte[] parseHex(CharSequence text, int fromIndex, int toIndex) {
        Objects.checkFromToIndex(fromIndex, toIndex, text.length());
        return parse(text.subSequence(fromIndex, toIndex).toString());
    }

    public byte[] parseHex(char[] chars, int fromIndex, int toIndex) {
        Objects.checkFromToIndex(fromIndex, toIndex, chars.length);
        return parse(new String(chars, fromIndex, toIndex - fromIndex));
    }

    private byte[] parse(String text) {
        if (text.isEmpty()) {
            return new byte[0];
        }
        int stride = prefix.length() + 2 + suffix.length() + delimiter.length();
        if ((text.length() + delimiter.length()) % stride != 0) {
            throw new IllegalArgumentException(
                    stride == 2
                            ? "string length not even: " + text.length()
                            : "extra or missing delimiters or values consisting of prefix,"
                                    + " two hexadecimal digits, and suffix");
        }
        byte[] bytes = new byte[(text.length() + delimiter.length()) / stride];
        String between = suffix + delimiter + prefix;
        int at = skip(text, 0, prefix);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) fromHexDigits(text, at, at + 2);
            at = skip(text, at + 2, i + 1 < bytes.length ? between : suffix);
        }
        return bytes;
    }

    private static int skip(String text, int at, String literal) {
        int end = at + literal.length();
        if (!text.startsWith(literal, at)) {
            int wrong = at;
            while (text.charAt(wrong) == literal.charAt(wrong - at)) {
                wrong++;
            }
            throw new IllegalArgumentException(
                    String.format(
                            "found: \"%s\", expected: \"%s\", index: %d ch: %d",
                            text.substring(at, end), literal, at, (int) text.charAt(wrong)));
        }
        return end;
    }

    public char toLowHexDigit(int value) {
        return (upperCase ? "0123456789ABCDEF" : "0123456789abcdef").charAt(value & 0xf);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public <A extends Appendable> A toHexDigits(A out, byte value) {
        return append(out, toHexDigits(value));
    }

    public String toHexDigits(byte value) {
        return toHexDigits(value, 2);
    }

    public String toHexDigits(char value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(short value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(int value) {
        return toHexDigits(value, 8);
    }

    public String toHexDigits(long value) {
        return toHexDigits(value, 16);
    }

    public String toHexDigits(long value, int digits) {
        if (digits < 0 || digits > 16) {
            throw new IllegalArgumentException("number of digits: " + digits);
        }
        char[] text = new char[digits];
        for (int i = 0; i < digits; i++) {
            text[i] = toLowHexDigit((int) (value >>> (4 * (digits - 1 - i))));
        }
        return new String(text);
    }

    public static boolean isHexDigit(int c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
    }

    public static int fromHexDigit(int c) {
        if (!isHexDigit(c)) {
            throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
        }
        return c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10;
    }

    public static int fromHexDigits(CharSequence text) {
        return fromHexDigits(text, 0, text.length());
    }

    public static int fromHexDigits(CharSequence text, int fromIndex, int toIndex) {
        return (int) parseDigits(text, fromIndex, toIndex, 8);
    }

    public static long fromHexDigitsToLong(CharSequence text) {
        return fromHexDigitsToLong(text, 0, text.length());
    }

    public static long fromHexDigitsToLong(CharSequence text, int fromIndex, int toIndex) {
        return parseDigits(text, fromIndex, toIndex, 16);
    }

    private static long parseDigits(CharSequence text, int from, int to, int limit) {
        Objects.checkFromToIndex(from, to, text.length());
        if (to - from > limit) {
            throw new IllegalArgumentException(
                    "string length greater than " + limit + ": " + (to - from));
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            value = value << 4 | fromHexDigit(text.charAt(i));
        }
        return value;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof HexFormat other
                && upperCase == other.upperCase
                && delimiter.equals(other.delimiter)
                && prefix.equals(other.prefix)
                && suffix.equals(other.suffix);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hash(delimiter, prefix, suffix) + Boolean.hashCode(upperCase);
    }

    @Override
    public String toString() {
        String layout = "uppercase: %b, delimiter: \"%s\", prefix: \"%s\", suffix: \"%s\"";
        String text = String.format(layout, upperCase, delimiter, prefix, suffix);
        return text.replace("\n", "\\n").replace("\r", "\\r");
    }
}
