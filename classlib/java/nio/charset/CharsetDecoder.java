package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns bytes into characters, piece by piece. */
public abstract class CharsetDecoder {
    private final Charset charset;
    private final float averageCharsPerByte;
    private final float maxCharsPerByte;
    private final Steps steps = new Steps();
    private String replacement = "\uFFFD";

    private final class Steps extends Coder<ByteBuffer, CharBuffer> {
        @Override
        CoderResult convert(ByteBuffer in, CharBuffer out) {
            return decodeLoop(in, out);
        }

        @Override
        CoderResult convertRest(CharBuffer out) {
            return implFlush(out);
        }

        @Override
        boolean putReplacement(CharBuffer out) {
            if (out.remaining() < replacement.length()) {
                return false;
            }
            out.put(replacement);
            return true;
        }

        @Override
        CharBuffer enlarge(CharBuffer out, int capacity) {
            return CharBuffer.allocate(capacity).put(out.flip());
        }
    }

    protected CharsetDecoder(Charset charset, float averageCharsPerByte, float maxCharsPerByte) {
        Coder.checkRates(averageCharsPerByte, maxCharsPerByte, "CharsPerByte");
        this.charset = charset;
        this.averageCharsPerByte = averageCharsPerByte;
        this.maxCharsPerByte = maxCharsPerByte;
    }

    public final Charset charset() {
        return charset;
    }

    public final float averageCharsPerByte() {
        return averageCharsPerByte;
    }

    public final float maxCharsPerByte() {
        return maxCharsPerByte;
    }

    public final String replacement() {
        return replacement;
    }

    public final CharsetDecoder replaceWith(String text) {
        if (text == null) {
            throw new IllegalArgumentException("Null replacement");
        }
        Coder.checkReplacement(text.length(), maxCharsPerByte);
        replacement = text;
        implReplaceWith(text);
        return this;
    }

    protected void implReplaceWith(String text) {}

    public CodingErrorAction malformedInputAction() {
        return steps.onMalformed;
    }

    public final CharsetDecoder onMalformedInput(CodingErrorAction action) {
        steps.onMalformed = CodingErrorAction.require(action);
        implOnMalformedInput(action);
        return this;
    }

    protected void implOnMalformedInput(CodingErrorAction action) {}

    public CodingErrorAction unmappableCharacterAction() {
        return steps.onUnmappable;
    }

    public final CharsetDecoder onUnmappableCharacter(CodingErrorAction action) {
        steps.onUnmappable = CodingErrorAction.require(action);
        implOnUnmappableCharacter(action);
        return this;
    }

    protected void implOnUnmappableCharacter(CodingErrorAction action) {}

    public final CoderResult decode(ByteBuffer in, CharBuffer out, boolean endOfInput) {
        return steps.step(in, out, endOfInput);
    }

    public final CharBuffer decode(ByteBuffer in) throws CharacterCodingException {
        CharBuffer out = CharBuffer.allocate((int) (in.remaining() * averageCharsPerByte));
        reset();
        return steps.convertAll(in, out);
    }

    protected abstract CoderResult decodeLoop(ByteBuffer in, CharBuffer out);

    public final CoderResult flush(CharBuffer out) {
        return steps.finish(out);
    }

    protected CoderResult implFlush(CharBuffer out) {
        return CoderResult.UNDERFLOW;
    }

    public final CharsetDecoder reset() {
        implReset();
        steps.restart();
        return this;
    }

    protected void implReset() {}

    public boolean isAutoDetecting() {
        return false;
    }

    public boolean isCharsetDetected() {
        throw new UnsupportedOperationException();
    }

    public Charset detectedCharset() {
        throw new UnsupportedOperationException();
    }
}
