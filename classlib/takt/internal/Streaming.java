package takt.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.Objects;

/** Small things that streams, readers and writers share. */
public final class Streaming {
    public static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Streaming() {}

    /** The default number of elements in a buffer: 8192, or fewer in a heap below 2 MB. */
    public static int bufferSize() {
        return (int) Math.max(256, Math.min(8192, VM.heapSize() >> 8));
    }

    /** Whether the caller is in a non-critical region, where a write must be all or nothing. */
    public static boolean mayBeDenied() {
        int region = VM.swapRegion(VM.CRITICAL);
        VM.swapRegion(region);
        return region != VM.CRITICAL;
    }

    public static void checkRange(int offset, int length, int size) {
        if ((offset | length) < 0 || length > size - offset) {
            throw new IndexOutOfBoundsException("Range [" + offset + ", " + offset + " + " + length
                    + ") out of bounds for length " + size);
        }
    }

    /** The next size of an array that must hold {@code needed} elements. */
    public static int grownSize(int size, long needed) {
        if (needed > LARGEST_ARRAY) {
            throw new OutOfMemoryError("Required array size too large");
        }
        return (int) Math.max(needed, Math.min(2L * size, LARGEST_ARRAY));
    }

    /** Skips by reading. */
    public static long discard(InputStream in, long count) throws IOException {
        if (count <= 0) {
            return 0;
        }
        byte[] scratch = new byte[(int) Math.min(count, bufferSize())];
        long left = count;
        while (left > 0) {
            int read = in.read(scratch, 0, (int) Math.min(left, scratch.length));
            if (read < 0) {
                break;
            }
            left -= read;
        }
        return count - left;
    }

    /** Closes a resource after a failure, which stays the one that is reported. */
    public static void closeAfter(Throwable failure, Closeable resource) {
        try {
            resource.close();
        } catch (IOException | RuntimeException second) {
            if (second != failure) {
                failure.addSuppressed(second);
            }
        }
    }

    /** The charset for the methods that report an unknown name with a checked exception. */
    public static Charset charset(String name) throws UnsupportedEncodingException {
        Objects.requireNonNull(name, "charsetName");
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UnsupportedEncodingException(name);
        }
    }

    /**
     * Formats into one string and appends that, so that a denial appends nothing. The text before a
     * bad conversion is still appended.
     */
    public static void format(Appendable out, Locale locale, String format, Object[] arguments)
            throws IOException {
        StringBuilder text = new StringBuilder();
        try {
            new Formatter(text, locale).format(format, arguments);
        } catch (IllegalFormatException bad) {
            out.append(text);
            throw bad;
        }
        out.append(text);
    }
}
