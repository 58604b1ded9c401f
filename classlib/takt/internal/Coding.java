package takt.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Converts whole arrays between text and bytes. A null charset means UTF-8. */
public final class Coding {
    private Coding() {}

    /** A fresh array of the exact size. What cannot be encoded is replaced. */
    public static byte[] encode(Charset charset, char[] chars, int offset, int length) {
        int form = charset == null ? Encodings.UTF_8 : BuiltinCharset.formOf(charset);
        if (form == Encodings.FOREIGN) {
            return encodeForeign(charset, chars, offset, length);
        }
        int end = offset + length;
        if (form < Encodings.UTF_16BE) {
            byte[] bytes = new byte[length];
            int plain = Encodings.narrowAscii(chars, offset, bytes, 0, length);
            if (plain == length) {
                return bytes;
            }
            bytes = Arrays.copyOf(bytes, encodeInto(form, chars, offset + plain, end, null, plain));
            encodeInto(form, chars, offset + plain, end, bytes, plain);
            return bytes;
        }
        int start = form == Encodings.UTF_16 && length > 0 ? 2 : 0;
        byte[] bytes = new byte[encodeInto(form, chars, offset, end, null, start)];
        if (start > 0) {
            Encodings.encode(form, Encodings.BYTE_ORDER_MARK, bytes, 0);
        }
        encodeInto(form, chars, offset, end, bytes, start);
        return bytes;
    }

    /** Returns where the bytes end. Without an array it only measures. */
    private static int encodeInto(int form, char[] chars, int from, int end, byte[] bytes,
            int start) {
        int at = start;
        for (int i = from; i < end;) {
            int code = chars[i++];
            if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
                boolean paired = i < end && Character.isSurrogatePair((char) code, chars[i]);
                code = paired ? Character.toCodePoint((char) code, chars[i++])
                        : Encodings.replacement(form);
            }
            int width = Encodings.width(form, code);
            if (width == 0) {
                code = '?';
                width = 1;
            }
            if (bytes != null) {
                Encodings.encode(form, code, bytes, at);
            }
            at += width;
            if (at < 0) {
                throw new OutOfMemoryError("Required length exceeds implementation limit");
            }
        }
        return at;
    }

    /** A fresh array of the exact size. Malformed input is replaced. */
    public static char[] decode(Charset charset, byte[] bytes, int offset, int length) {
        int form = charset == null ? Encodings.UTF_8 : BuiltinCharset.formOf(charset);
        if (form == Encodings.FOREIGN) {
            return decodeForeign(charset, bytes, offset, length);
        }
        int at = offset;
        int end = offset + length;
        if (form == Encodings.UTF_16 && length >= 2) {
            form = Encodings.formByMark(bytes[at], bytes[at + 1]);
            at += form == Encodings.UTF_16 ? 0 : 2;
        }
        boolean hasAscii = form < Encodings.UTF_16BE;
        char[] chars = new char[hasAscii ? length : (end - at + 1) / 2];
        int count = 0;
        while (at < end) {
            if (hasAscii && bytes[at] >= 0) {
                int plain = Encodings.widenAscii(bytes, at, chars, count, end - at);
                at += plain;
                count += plain;
                continue;
            }
            int found = Encodings.decode(form, bytes, at, end);
            if (found > 0) {
                count += Character.toChars(found & Encodings.CODE_MASK, chars, count);
                at += found >> Encodings.WIDTH_SHIFT;
            } else {
                chars[count++] = Encodings.REPLACEMENT;
                at = found == Encodings.INCOMPLETE ? end : at - found;
            }
        }
        return count == chars.length ? chars : Arrays.copyOf(chars, count);
    }

    private static byte[] encodeForeign(Charset charset, char[] chars, int offset, int length) {
        // The charset is user code, so it never sees a string's own array.
        ByteBuffer encoded =
                charset.encode(CharBuffer.wrap(Arrays.copyOfRange(chars, offset, offset + length)));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes);
        return bytes;
    }

    private static char[] decodeForeign(Charset charset, byte[] bytes, int offset, int length) {
        CharBuffer decoded = charset.decode(ByteBuffer.wrap(bytes, offset, length));
        char[] chars = new char[decoded.remaining()];
        decoded.get(chars);
        return chars;
    }
}
