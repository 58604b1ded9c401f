package java.nio.charset;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;

/** Why a coder stopped. */
public class CoderResult {
    private static final String MALFORMED = "MALFORMED";
    private static final String UNMAPPABLE = "UNMAPPABLE";
    private static final int LONGEST_SHARED = 4;

    public static final CoderResult UNDERFLOW = new CoderResult("UNDERFLOW", 0);
    public static final CoderResult OVERFLOW = new CoderResult("OVERFLOW", 0);

    /** Made ahead, so that the standard coders never allocate half-way through their input. */
    private static final CoderResult[] SHARED = new CoderResult[2 * LONGEST_SHARED];

    static {
        for (int i = 0; i < SHARED.length; i++) {
            SHARED[i] = new CoderResult(i < LONGEST_SHARED ? MALFORMED : UNMAPPABLE,
                    i % LONGEST_SHARED + 1);
        }
    }

    private final String kind;
    private final int length;

    private CoderResult(String kind, int length) {
        this.kind = kind;
        this.length = length;
    }

    private static CoderResult error(String kind, int firstShared, int length) {
        if (length <= 0) {
            throw new IllegalArgumentException("Non-positive length");
        }
        return length <= LONGEST_SHARED ? SHARED[firstShared + length - 1]
                : new CoderResult(kind, length);
    }

    public static CoderResult malformedForLength(int length) {
        return error(MALFORMED, 0, length);
    }

    public static CoderResult unmappableForLength(int length) {
        return error(UNMAPPABLE, LONGEST_SHARED, length);
    }

    public boolean isUnderflow() {
        return this == UNDERFLOW;
    }

    public boolean isOverflow() {
        return this == OVERFLOW;
    }

    public boolean isError() {
        return length > 0;
    }

    public boolean isMalformed() {
        return kind.equals(MALFORMED);
    }

    public boolean isUnmappable() {
        return kind.equals(UNMAPPABLE);
    }

    public int length() {
        if (length == 0) {
            throw new UnsupportedOperationException();
        }
        return length;
    }

    public void throwException() throws CharacterCodingException {
        if (isError()) {
            throw isMalformed() ? new MalformedInputException(length)
                    : new UnmappableCharacterException(length);
        }
        throw isUnderflow() ? new BufferUnderflowException() : new BufferOverflowException();
    }

    @Override
    public String toString() {
        return isError() ? kind + "[" + length + "]" : kind;
    }
}
