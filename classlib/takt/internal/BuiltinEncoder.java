package takt.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** The encoder of the standard charsets. */
final class BuiltinEncoder extends CharsetEncoder {
    private final byte[] window = new byte[4];
    private final int form;
    private boolean owesMark;

    BuiltinEncoder(Charset charset, int form) {
        super(charset, form == Encodings.UTF_8 ? 1.1f : Encodings.width(form, 'a'), mostBytes(form),
                replacement(form));
        this.form = form;
        implReset();
    }

    private static int mostBytes(int form) {
        return switch (form) {
            case Encodings.UTF_8 -> 3;
            case Encodings.UTF_16 -> 4;
            default -> Encodings.width(form, 'a');
        };
    }

    private static byte[] replacement(int form) {
        int code = Encodings.replacement(form);
        byte[] bytes = new byte[Encodings.width(form, code)];
        Encodings.encode(form, code, bytes, 0);
        return bytes;
    }

    @Override
    protected void implReset() {
        owesMark = form == Encodings.UTF_16;
    }

    @Override
    public boolean canEncode(char c) {
        return !Character.isSurrogate(c) && Encodings.width(form, c) > 0;
    }

    @Override
    public boolean isLegalReplacement(byte[] bytes) {
        // The usual replacement needs no decoder, which programs that only write never load.
        return bytes.length == 1 && bytes[0] >= 0 && maxBytesPerChar() % 2 == 1
                || super.isLegalReplacement(bytes);
    }

    @Override
    protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        if (owesMark && in.hasRemaining()) {
            if (!put(Encodings.BYTE_ORDER_MARK, 2, out)) {
                return CoderResult.OVERFLOW;
            }
            owesMark = false;
        }
        boolean copiesAscii = form < Encodings.UTF_16BE && in.hasArray() && out.hasArray();
        while (in.hasRemaining()) {
            int at = in.position();
            char first = in.get(at);
            if (copiesAscii && first < 0x80 && out.hasRemaining()) {
                int plain = Encodings.narrowAscii(in.array(), in.arrayOffset() + at, out.array(),
                        out.arrayOffset() + out.position(),
                        Math.min(in.remaining(), out.remaining()));
                in.position(at + plain);
                out.position(out.position() + plain);
                continue;
            }
            int code = first;
            int length = 1;
            if (Character.isSurrogate(first)) {
                if (Character.isHighSurrogate(first) && in.remaining() == 1) {
                    break;
                }
                if (Character.isLowSurrogate(first) || !Character.isLowSurrogate(in.get(at + 1))) {
                    return CoderResult.malformedForLength(1);
                }
                code = Character.toCodePoint(first, in.get(at + 1));
                length = 2;
            }
            int width = Encodings.width(form, code);
            if (width == 0) {
                return CoderResult.unmappableForLength(length);
            }
            if (!put(code, width, out)) {
                return CoderResult.OVERFLOW;
            }
            in.position(at + length);
        }
        return CoderResult.UNDERFLOW;
    }

    private boolean put(int code, int width, ByteBuffer out) {
        if (out.remaining() < width) {
            return false;
        }
        Encodings.encode(form, code, window, 0);
        out.put(window, 0, width);
        return true;
    }
}
