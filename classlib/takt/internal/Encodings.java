package takt.internal;

/** How the six standard charsets, here called forms, write one character. */
final class Encodings {
    static final int FOREIGN = -1;
    // The forms below UTF_16BE write ASCII as itself.
    static final int UTF_8 = 0;
    static final int ISO_8859_1 = 1;
    static final int US_ASCII = 2;
    static final int UTF_16BE = 3;
    static final int UTF_16LE = 4;
    /** Big-endian. The byte order mark is left to the caller. */
    static final int UTF_16 = 5;

    static final char BYTE_ORDER_MARK = '\uFEFF';
    static final char REPLACEMENT = '\uFFFD';

    static final int INCOMPLETE = 0;
    static final int WIDTH_SHIFT = 24;
    static final int CODE_MASK = (1 << WIDTH_SHIFT) - 1;

    private Encodings() {}

    /** Copies characters up to the first that is not ASCII, and returns their number. */
    static native int narrowAscii(char[] chars, int from, byte[] bytes, int to, int limit);

    /** Copies bytes up to the first that is not ASCII, and returns their number. */
    static native int widenAscii(byte[] bytes, int from, char[] chars, int to, int limit);

    static int replacement(int form) {
        return form < UTF_16BE ? '?' : REPLACEMENT;
    }

    /** The form that a byte order mark announces, or UTF_16 if these bytes are none. */
    static int formByMark(byte first, byte second) {
        if (first == (byte) 0xFE && second == (byte) 0xFF) {
            return UTF_16BE;
        }
        return first == (byte) 0xFF && second == (byte) 0xFE ? UTF_16LE : UTF_16;
    }

    /** The number of bytes for a code point, or 0 if the form lacks it. */
    static int width(int form, int code) {
        if (form >= UTF_16BE) {
            return code < 0x10000 ? 2 : 4;
        }
        if (code < 0x80) {
            return 1;
        }
        if (form == UTF_8) {
            return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
        }
        return form == ISO_8859_1 && code < 0x100 ? 1 : 0;
    }

    static void encode(int form, int code, byte[] bytes, int at) {
        if (form >= UTF_16BE && code >= 0x10000) {
            encode(form, Character.highSurrogate(code), bytes, at);
            encode(form, Character.lowSurrogate(code), bytes, at + 2);
        } else if (form >= UTF_16BE) {
            int high = form == UTF_16LE ? 1 : 0;
            bytes[at + high] = (byte) (code >> 8);
            bytes[at + 1 - high] = (byte) code;
        } else if (form != UTF_8 || code < 0x80) {
            bytes[at] = (byte) code;
        } else {
            int width = width(UTF_8, code);
            int rest = code;
            for (int i = width - 1; i > 0; i--, rest >>= 6) {
                bytes[at + i] = (byte) (0x80 | rest & 0x3F);
            }
            bytes[at] = (byte) (0xFF00 >> width | rest);
        }
    }

    /**
     * Reads one character. Returns its width and code point, packed; or INCOMPLETE if more bytes
     * could still make it whole; or minus the number of malformed bytes.
     */
    static int decode(int form, byte[] bytes, int at, int end) {
        if (form >= UTF_16BE) {
            return decodeUtf16(form, bytes, at, end);
        }
        int first = bytes[at] & 0xFF;
        if (first < 0x80 || form == ISO_8859_1) {
            return 1 << WIDTH_SHIFT | first;
        }
        if (form == US_ASCII || first < 0xC2 || first > 0xF4) {
            return -1;
        }
        int width = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
        int code = first & 0x7F >> width;
        // Narrower limits on the second byte rule out overlong forms and codes beyond Unicode.
        int lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
        int highest = first == 0xF4 ? 0x8F : 0xBF;
        for (int i = 1; i < width; i++) {
            if (at + i == end) {
                return INCOMPLETE;
            }
            int next = bytes[at + i] & 0xFF;
            if (next < lowest || next > highest) {
                return -i;
            }
            code = code << 6 | next & 0x3F;
            lowest = 0x80;
            highest = 0xBF;
        }
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        return surrogate ? -width : width << WIDTH_SHIFT | code;
    }

    private static int decodeUtf16(int form, byte[] bytes, int at, int end) {
        if (end - at < 2) {
            return INCOMPLETE;
        }
        char first = unit(form, bytes, at);
        if (!Character.isSurrogate(first)) {
            return 2 << WIDTH_SHIFT | first;
        }
        if (Character.isLowSurrogate(first)) {
            return -2;
        }
        if (end - at < 4) {
            return INCOMPLETE;
        }
        char second = unit(form, bytes, at + 2);
        return Character.isLowSurrogate(second)
                ? 4 << WIDTH_SHIFT | Character.toCodePoint(first, second) : -4;
    }

    private static char unit(int form, byte[] bytes, int at) {
        int high = form == UTF_16LE ? 1 : 0;
        return (char) (bytes[at + high] << 8 | bytes[at + 1 - high] & 0xFF);
    }
}
