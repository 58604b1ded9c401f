package java.nio.charset;

import java.nio.Buffer;
import takt.internal.VM;

/** What encoders and decoders have in common: the order of calls, and the handling of errors. */
abstract class Coder<I extends Buffer, O extends Buffer> {
    private static final int RESET = 0;
    private static final int CODING = 1;
    private static final int ENDED = 2;
    private static final int FLUSHED = 3;

    CodingErrorAction onMalformed = CodingErrorAction.REPORT;
    CodingErrorAction onUnmappable = CodingErrorAction.REPORT;
    private int stage;

    abstract CoderResult convert(I in, O out);

    abstract CoderResult convertRest(O out);

    /** Returns false if there is no room. */
    abstract boolean putReplacement(O out);

    abstract O enlarge(O out, int capacity);

    static void checkRates(float average, float most, String unit) {
        if (!(average > 0)) {
            throw new IllegalArgumentException("Non-positive average" + unit);
        }
        if (!(most > 0)) {
            throw new IllegalArgumentException("Non-positive max" + unit);
        }
        if (average > most) {
            throw new IllegalArgumentException("average" + unit + " exceeds max" + unit);
        }
    }

    static void checkReplacement(int length, float most) {
        if (length == 0) {
            throw new IllegalArgumentException("Empty replacement");
        }
        if (length > most) {
            throw new IllegalArgumentException("Replacement too long");
        }
    }

    final void restart() {
        stage = RESET;
    }

    final void requireIdle() {
        if (stage != RESET && stage != FLUSHED) {
            throw outOfOrder(CODING);
        }
    }

    final CoderResult step(I in, O out, boolean endOfInput) {
        int next = endOfInput ? ENDED : CODING;
        if (stage > next) {
            throw outOfOrder(next);
        }
        stage = next;
        while (true) {
            CoderResult result = guardedConvert(in, out);
            if (result == CoderResult.UNDERFLOW && endOfInput && in.hasRemaining()) {
                result = CoderResult.malformedForLength(in.remaining());
            }
            if (!result.isError()) {
                return result;
            }
            CodingErrorAction action = result.isMalformed() ? onMalformed : onUnmappable;
            if (action == CodingErrorAction.REPORT) {
                return result;
            }
            if (action == CodingErrorAction.REPLACE && !putReplacement(out)) {
                return CoderResult.OVERFLOW;
            }
            in.position(in.position() + result.length());
        }
    }

    private CoderResult guardedConvert(I in, O out) {
        try {
            return convert(in, out);
        } catch (RuntimeException failure) {
            if (VM.isDenial(failure)) {
                throw failure;
            }
            throw new CoderMalfunctionError(failure);
        }
    }

    final CoderResult finish(O out) {
        if (stage < ENDED) {
            throw outOfOrder(FLUSHED);
        }
        CoderResult result = stage == FLUSHED ? CoderResult.UNDERFLOW : convertRest(out);
        if (result.isUnderflow()) {
            stage = FLUSHED;
        }
        return result;
    }

    /** Converts all the input, starting with an empty buffer that is enlarged as needed. */
    final O convertAll(I in, O empty) throws CharacterCodingException {
        int start = in.position();
        O out = empty;
        while (true) {
            CoderResult result = stage == ENDED && !in.hasRemaining() ? CoderResult.UNDERFLOW
                    : step(in, out, true);
            if (result.isUnderflow()) {
                result = finish(out);
            }
            if (result.isUnderflow()) {
                out.flip();
                return out;
            }
            if (result.isError()) {
                result.throwException();
            }
            // The input stands at its start during the allocation, which may be denied.
            int reached = in.position();
            in.position(start);
            out = enlarge(out, 2 * out.capacity() + 1);
            in.position(reached);
        }
    }

    private IllegalStateException outOfOrder(int next) {
        String[] names = {"RESET", "CODING", "CODING_END", "FLUSHED"};
        return new IllegalStateException(
                "Current state = " + names[stage] + ", new state = " + names[next]);
    }
}
