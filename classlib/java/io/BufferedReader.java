package java.io;

import java.util.Arrays;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import takt.internal.Streaming;
import takt.internal.VM;

/** Reads ahead and splits lines. A line stays in the buffer until its string has been made. */
public class BufferedReader extends Reader {
    private static final int NO_MARK = -1;
    private static final int LOST_MARK = -2;

    /** Null once closed. */
    private Reader in;
    private char[] buffer;
    private int next;
    private int end;
    private int mark = NO_MARK;
    private int markLimit;
    /** The last line ended in a carriage return, so a line feed that follows belongs to it. */
    private boolean afterReturn;
    private boolean markAfterReturn;

    public BufferedReader(Reader in) {
        this(in, Streaming.bufferSize());
    }

    public BufferedReader(Reader in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.in = in;
        buffer = new char[size];
    }

    private void requireOpen() throws IOException {
        if (in == null) {
            throw new IOException("Stream closed");
        }
    }

    /** Reads more behind what is unread or marked. Returns false at the end of the input. */
    private boolean refill() throws IOException {
        if (mark >= 0 && end - mark >= markLimit) {
            mark = LOST_MARK;
        }
        int keepFrom = mark >= 0 ? mark : next;
        int kept = end - keepFrom;
        if (kept == buffer.length) {
            int area = VM.enterAreaOf(this);
            try {
                buffer = Arrays.copyOf(buffer, Streaming.grownSize(kept, kept + 1L));
            } finally {
                VM.leaveArea(area);
            }
        } else if (keepFrom > 0) {
            System.arraycopy(buffer, keepFrom, buffer, 0, kept);
            mark = Math.min(mark, 0);
            next -= keepFrom;
            end = kept;
        }
        int count;
        do {
            count = in.read(buffer, end, buffer.length - end);
        } while (count == 0);
        end += Math.max(count, 0);
        return count > 0;
    }

    /** Waits until a character is in the buffer, and returns false if none will come. */
    private boolean await() throws IOException {
        while (next < end || refill()) {
            if (!afterReturn) {
                return true;
            }
            dropLineFeed();
        }
        return false;
    }

    /** For a subclass that has itself read a carriage return. */
    final void expectLineFeed() {
        afterReturn = true;
    }

    private void dropLineFeed() {
        next += buffer[next] == '\n' ? 1 : 0;
        afterReturn = false;
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            if (next < end && !afterReturn) {
                return buffer[next++];
            }
            requireOpen();
            return await() ? buffer[next++] : -1;
        }
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            requireOpen();
            Streaming.checkRange(offset, length, chars.length);
            int total = 0;
            // In a region a second refill could be denied, which would lose the first one's text.
            while (total < length && (total == 0 || !Streaming.mayBeDenied() && in.ready())) {
                if (!await()) {
                    return total == 0 ? -1 : total;
                }
                int taken = Math.min(length - total, end - next);
                System.arraycopy(buffer, next, chars, offset + total, taken);
                next += taken;
                total += taken;
            }
            return total;
        }
    }

    public String readLine() throws IOException {
        synchronized (lock) {
            requireOpen();
            if (!await()) {
                return null;
            }
            int length = 0;
            do {
                char[] chars = buffer;
                for (int i = next + length, stop = end; i < stop; i++) {
                    char c = chars[i];
                    if (c <= '\r' && (c == '\n' || c == '\r')) {
                        String line = new String(chars, next, i - next);
                        next = i + 1;
                        afterReturn = c == '\r';
                        return line;
                    }
                }
                length = end - next;
            } while (refill());
            String last = new String(buffer, next, length);
            next = end;
            return last;
        }
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        synchronized (lock) {
            requireOpen();
            long left = count;
            while (left > 0 && await()) {
                int skipped = (int) Math.min(left, end - next);
                next += skipped;
                left -= skipped;
            }
            return count - left;
        }
    }

    @Override
    public boolean ready() throws IOException {
        synchronized (lock) {
            requireOpen();
            if (afterReturn && (next < end || in.ready() && refill())) {
                dropLineFeed();
            }
            return next < end || in.ready();
        }
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        synchronized (lock) {
            requireOpen();
            mark = next;
            markLimit = limit;
            markAfterReturn = afterReturn;
        }
    }

    @Override
    public void reset() throws IOException {
        synchronized (lock) {
            requireOpen();
            if (mark < 0) {
                throw new IOException(mark == LOST_MARK ? "Mark invalid" : "Stream not marked");
            }
            next = mark;
            afterReturn = markAfterReturn;
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            Reader source = in;
            in = null;
            buffer = null;
            end = 0;
            if (source != null) {
                source.close();
            }
        }
    }

    public Stream<String> lines() {
        Spliterator<String> lines = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE,
                Spliterator.ORDERED | Spliterator.NONNULL) {
            @Override
            public boolean tryAdvance(Consumer<? super String> action) {
                String line;
                try {
                    line = readLine();
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
                if (line != null) {
                    action.accept(line);
                }
                return line != null;
            }
        };
        return StreamSupport.stream(lines, false);
    }
}
