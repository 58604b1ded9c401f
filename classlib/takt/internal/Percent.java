package takt.internal;

import java.nio.charset.Charset;

/** The %XX escapes of URIs, which stand for the bytes of UTF-8. */
public final class Percent {
    // Each part of a URI allows letters, digits and these.
    public static final String UNRESERVED = "_-!.~'()*";
    public static final String USER_INFO = UNRESERVED + ";:&=+$,";
    public static final String AUTHORITY = USER_INFO + "@";
    public static final String PATH = AUTHORITY + "/";
    public static final String ANY = PATH + "?[]";

    private Percent() {}

    public static boolean isAlphanumeric(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9';
    }

    /** Whether this is a visible character beyond ASCII, which Java's URIs hold unescaped. */
    public static boolean isOther(char c) {
        return c > 0x80 && !Character.isSpaceChar(c) && !Character.isISOControl(c);
    }

    /** The value of the escape at this place, or -1 if there is none. */
    public static int valueAt(String text, int at) {
        if (at + 2 >= text.length() || text.charAt(at) != '%') {
            return -1;
        }
        char high = text.charAt(at + 1);
        char low = text.charAt(at + 2);
        int value = Character.digit(high, 16) << 4 | Character.digit(low, 16);
        return (high | low) < 0x80 ? Math.max(value, -1) : -1;
    }

    public static void append(StringBuilder out, byte[] bytes) {
        String digits = "0123456789ABCDEF";
        for (byte b : bytes) {
            out.append('%').append(digits.charAt(b >> 4 & 0xF)).append(digits.charAt(b & 0xF));
        }
    }

    public static String escape(String text, String allowed, boolean keepOthers) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0, end; at < text.length(); at = end) {
            char c = text.charAt(at);
            end = at + Character.charCount(text.codePointAt(at));
            if (isAlphanumeric(c) || allowed.indexOf(c) >= 0 || keepOthers && isOther(c)) {
                out.append(text, at, end);
            } else {
                append(out, text.substring(at, end).getBytes());
            }
        }
        return out.toString();
    }

    /** Leaves a percent sign that begins no escape as it is. Accepts null for both. */
    public static String unescape(String text, Charset charset) {
        if (text == null || text.indexOf('%') < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        byte[] bytes = new byte[text.length() / 3];
        for (int at = 0; at < text.length();) {
            int count = 0;
            for (int value; (value = valueAt(text, at)) >= 0; at += 3) {
                bytes[count++] = (byte) value;
            }
            if (count > 0) {
                out.append(Coding.decode(charset, bytes, 0, count));
            } else {
                out.append(text.charAt(at++));
            }
        }
        return out.toString();
    }
}
