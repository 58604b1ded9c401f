package java.io;

/** Counts lines, and turns every kind of line end into a line feed. */
public class LineNumberReader extends BufferedReader {
    private int number;
    /** The last character read, before any change; a line feed at the start of a line. */
    private int last = '\n';
    private int markedNumber;
    private int markedLast;

    public LineNumberReader(Reader in) {
        super(in);
    }

    public LineNumberReader(Reader in, int size) {
        super(in, size);
    }

    public void setLineNumber(int lineNumber) {
        number = lineNumber;
    }

    public int getLineNumber() {
        return number;
    }

    /** Takes note of a character, or of -1 at the end, which completes an unfinished line. */
    private void see(int c) {
        boolean inLine = last != '\n' && last != '\r';
        if (c == '\r' || c == '\n' && last != '\r' || c < 0 && inLine) {
            number++;
        }
        last = c < 0 ? '\n' : c;
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            int c = super.read();
            if (c == '\n' && last == '\r') {
                see(c);
                c = super.read();
            }
            see(c);
            return c == '\r' ? '\n' : c;
        }
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            int count = super.read(chars, offset, length);
            if (count < 0) {
                see(-1);
            }
            for (int i = 0; i < count; i++) {
                see(chars[offset + i]);
            }
            return count;
        }
    }

    @Override
    public String readLine() throws IOException {
        synchronized (lock) {
            if (last == '\r') {
                expectLineFeed();
            }
            last = last == '\r' ? '\n' : last;
            String line = super.readLine();
            if (line != null || last != '\n') {
                number++;
            }
            last = '\n';
            return line;
        }
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("skip() value is negative");
        }
        synchronized (lock) {
            long skipped = 0;
            for (int c = 0; skipped < count && c >= 0; skipped += c < 0 ? 0 : 1) {
                c = super.read();
                see(c);
            }
            // As on OpenJDK, an unfinished line that was skipped does not count.
            last = skipped > 0 && last != '\r' ? '\n' : last;
            return skipped;
        }
    }

    @Override
    public void mark(int limit) throws IOException {
        synchronized (lock) {
            super.mark(last == '\r' && limit >= 0 && limit < Integer.MAX_VALUE ? limit + 1 : limit);
            markedNumber = number;
            markedLast = last;
        }
    }

    @Override
    public void reset() throws IOException {
        synchronized (lock) {
            super.reset();
            number = markedNumber;
            last = markedLast;
        }
    }
}
