package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns characters into bytes, piece by piece. */
public abstract class CharsetEncoder {
    private final Charset charset;
    private final float averageBytesPerChar;
    private final float maxBytesPerChar;
    private final Steps steps = new Steps();
    private byte[] replacement;

    private final class Steps extends Coder<CharBuffer, ByteBuffer> {
        @Override
        CoderResult convert(CharBuffer in, ByteBuffer out) {
            return encodeLoop(in, out);
        }

        @Override
        CoderResult convertRest(ByteBuffer out) {
            return implFlush(out);
        }

        @Override
        boolean putReplacement(ByteBuffer out) {
            if (out.remaining() < replacement.length) {
                return false;
            }
            out.put(replacement);
            return true;
        }

        @Override
        ByteBuffer enlarge(ByteBuffer out, int capacity) {
            return ByteBuffer.allocate(capacity).put(out.flip());
        }
    }

    protected CharsetEncoder(Charset charset, float averageBytesPerChar, float maxBytesPerChar,
            byte[] replacement) {
        Coder.checkRates(averageBytesPerChar, maxBytesPerChar, "BytesPerChar");
        this.charset = charset;
        this.averageBytesPerChar = averageBytesPerChar;
        this.maxBytesPerChar = maxBytesPerChar;
        replaceWith(replacement);
    }

    protected CharsetEncoder(Charset charset, float averageBytesPerChar, float maxBytesPerChar) {
        this(charset, averageBytesPerChar, maxBytesPerChar, new byte[] {'?'});
    }

    public final Charset charset() {
        return charset;
    }

    public final float averageBytesPerChar() {
        return averageBytesPerChar;
    }

    public final float maxBytesPerChar() {
        return maxBytesPerChar;
    }

    public final byte[] replacement() {
        return replacement.clone();
    }

    public final CharsetEncoder replaceWith(byte[] bytes) {
        if (bytes == null) {
            throw new IllegalArgumentException("Null replacement");
        }
        Coder.checkReplacement(bytes.length, maxBytesPerChar);
        if (!isLegalReplacement(bytes)) {
            throw new IllegalArgumentException("Illegal replacement");
        }
        replacement = bytes.clone();
        implReplaceWith(replacement);
        return this;
    }

    protected void implReplaceWith(byte[] bytes) {}

    public boolean isLegalReplacement(byte[] bytes) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer room = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()));
        return !decoder.decode(ByteBuffer.wrap(bytes), room, true).isError();
    }

    public CodingErrorAction malformedInputAction() {
        return steps.onMalformed;
    }

    public final CharsetEncoder onMalformedInput(CodingErrorAction action) {
        steps.onMalformed = CodingErrorAction.require(action);
        implOnMalformedInput(action);
        return this;
    }

    protected void implOnMalformedInput(CodingErrorAction action) {}

    public CodingErrorAction unmappableCharacterAction() {
        return steps.onUnmappable;
    }

    public final CharsetEncoder onUnmappableCharacter(CodingErrorAction action) {
        steps.onUnmappable = CodingErrorAction.require(action);
        implOnUnmappableCharacter(action);
        return this;
    }

    protected void implOnUnmappableCharacter(CodingErrorAction action) {}

    public final CoderResult encode(CharBuffer in, ByteBuffer out, boolean endOfInput) {
        return steps.step(in, out, endOfInput);
    }

    public final ByteBuffer encode(CharBuffer in) throws CharacterCodingException {
        ByteBuffer out = ByteBuffer.allocate((int) (in.remaining() * averageBytesPerChar));
        reset();
        return steps.convertAll(in, out);
    }

    protected abstract CoderResult encodeLoop(CharBuffer in, ByteBuffer out);

    public final CoderResult flush(ByteBuffer out) {
        return steps.finish(out);
    }

    protected CoderResult implFlush(ByteBuffer out) {
        return CoderResult.UNDERFLOW;
    }

    public final CharsetEncoder reset() {
        implReset();
        steps.restart();
        return this;
    }

    protected void implReset() {}

    public boolean canEncode(char c) {
        return canEncode(String.valueOf(c));
    }

    public boolean canEncode(CharSequence text) {
        steps.requireIdle();
        CodingErrorAction onMalformed = steps.onMalformed;
        CodingErrorAction onUnmappable = steps.onUnmappable;
        try {
            onMalformedInput(CodingErrorAction.REPORT)
                    .onUnmappableCharacter(CodingErrorAction.REPORT);
            encode(CharBuffer.wrap(text));
            return true;
        } catch (CharacterCodingException cannot) {
            return false;
        } finally {
            onMalformedInput(onMalformed).onUnmappableCharacter(onUnmappable).reset();
        }
    }
}
