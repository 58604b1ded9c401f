package java.io;

import takt.internal.Bytes;

/** The forms that strings take in data streams. */
final class DataText {
    private static final int LONGEST_UTF = 0xFFFF;

    private DataText() {}

    /** The low {@code width} bytes of each character. */
    static byte[] fixedWidth(String text, int width) {
        byte[] bytes = new byte[text.length() * width];
        for (int i = 0; i < text.length(); i++) {
            Bytes.put(bytes, i * width, width, false, text.charAt(i));
        }
        return bytes;
    }

    /** Modified UTF-8, after two bytes that hold its length. */
    static byte[] encodeUtf(String text) throws UTFDataFormatException {
        int length = text.length();
        long size = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            size += c >= 0x800 ? 3 : c >= 0x80 || c == 0 ? 2 : 1;
        }
        if (size > LONGEST_UTF) {
            throw new UTFDataFormatException("encoded string (" + text.substring(0, 8) + "..."
                    + text.substring(length - 8) + ") too long: " + size + " bytes");
        }
        byte[] bytes = new byte[2 + (int) size];
        Bytes.put(bytes, 0, 2, false, size);
        for (int i = 0, at = 2; i < length; i++) {
            char c = text.charAt(i);
            if (c < 0x80 && c != 0) {
                bytes[at++] = (byte) c;
                continue;
            }
            if (c < 0x800) {
                bytes[at++] = (byte) (0xC0 | c >> 6);
            } else {
                bytes[at++] = (byte) (0xE0 | c >> 12);
                bytes[at++] = (byte) (0x80 | c >> 6 & 0x3F);
            }
            bytes[at++] = (byte) (0x80 | c & 0x3F);
        }
        return bytes;
    }

    static String decodeUtf(byte[] bytes) throws UTFDataFormatException {
        char[] chars = new char[bytes.length];
        int count = 0;
        for (int at = 0, width; at < bytes.length; at += width) {
            int code = bytes[at] & 0xFF;
            width = code < 0x80 ? 1 : code < 0xE0 ? 2 : 3;
            if (code >= 0xF0 || code >> 6 == 2) {
                throw new UTFDataFormatException("malformed input around byte " + at);
            }
            if (at + width > bytes.length) {
                throw new UTFDataFormatException("malformed input: partial character at end");
            }
            code &= 0xFF >> width;
            for (int i = 1; i < width; i++) {
                if ((bytes[at + i] & 0xC0) != 0x80) {
                    throw new UTFDataFormatException("malformed input around byte " + (at + 2));
                }
                code = code << 6 | bytes[at + i] & 0x3F;
            }
            chars[count++] = (char) code;
        }
        return new String(chars, 0, count);
    }
}
