package takt.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** The decoder of the standard charsets. */
final class BuiltinDecoder extends CharsetDecoder {
    private final byte[] window = new byte[4];
    private int form;
    private boolean expectsMark;

    BuiltinDecoder(Charset charset, int form) {
        super(charset, form < Encodings.UTF_16BE ? 1 : 0.5f, 1);
        implReset();
    }

    @Override
    protected void implReset() {
        form = BuiltinCharset.formOf(charset());
        expectsMark = form == Encodings.UTF_16;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        if (expectsMark && in.remaining() >= 2) {
            int at = in.position();
            expectsMark = false;
            form = Encodings.formByMark(in.get(at), in.get(at + 1));
            in.position(form == Encodings.UTF_16 ? at : at + 2);
        }
        boolean copiesAscii = form < Encodings.UTF_16BE && in.hasArray() && out.hasArray();
        while (in.hasRemaining()) {
            int at = in.position();
            if (copiesAscii && in.get(at) >= 0 && out.hasRemaining()) {
                int plain = Encodings.widenAscii(in.array(), in.arrayOffset() + at, out.array(),
                        out.arrayOffset() + out.position(),
                        Math.min(in.remaining(), out.remaining()));
                in.position(at + plain);
                out.position(out.position() + plain);
                continue;
            }
            int visible = Math.min(in.remaining(), window.length);
            in.get(at, window, 0, visible);
            int found = Encodings.decode(form, window, 0, visible);
            if (found == Encodings.INCOMPLETE) {
                break;
            }
            if (found < 0) {
                return CoderResult.malformedForLength(-found);
            }
            int code = found & Encodings.CODE_MASK;
            if (out.remaining() < Character.charCount(code)) {
                return CoderResult.OVERFLOW;
            }
            if (code < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
                out.put((char) code);
            } else {
                out.put(Character.highSurrogate(code)).put(Character.lowSurrogate(code));
            }
            in.position(at + (found >> Encodings.WIDTH_SHIFT));
        }
        return CoderResult.UNDERFLOW;
    }
}
