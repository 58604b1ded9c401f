package takt.internal;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** System.in, System.out and System.err. Every program makes these, so they hold no buffers. */
public final class StandardStreams {
    private StandardStreams() {}

    public static InputStream in() {
        return new Input();
    }

    public static PrintStream out() {
        return new PrintStream(new Output(1));
    }

    public static PrintStream err() {
        return new PrintStream(new Output(2));
    }

    /** Standard output or error. A PrintStream hands it strings without encoding them first. */
    public static final class Output extends OutputStream {
        private final int stream;

        Output(int stream) {
            this.stream = stream;
        }

        /** Writes UTF-8 without allocating, and returns false if that fails. */
        public boolean print(String text, boolean endLine) {
            return FileCalls.print(stream, text, endLine) == 0;
        }

        @Override
        public void write(int value) throws IOException {
            check(FileCalls.writeByte(stream, value));
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            check(FileCalls.write(stream, bytes, offset, length, FileCalls.CURRENT));
        }

        private static void check(int result) throws IOException {
            if (result < 0) {
                throw new IOException(FileCalls.errorText(result));
            }
        }
    }

    /** Standard input, which becomes a buffered stream when it is first used. */
    private static final class Input extends InputStream {
        private volatile InputStream buffered;

        private InputStream source() {
            InputStream source = buffered;
            return source != null ? source : open();
        }

        private synchronized InputStream open() {
            if (buffered == null) {
                int area = VM.enterAreaOf(this);
                try {
                    buffered = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
                } finally {
                    VM.leaveArea(area);
                }
            }
            return buffered;
        }

        @Override
        public int read() throws IOException {
            return source().read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return source().read(bytes, offset, length);
        }

        @Override
        public int available() throws IOException {
            return source().available();
        }

        @Override
        public boolean markSupported() {
            return true;
        }

        @Override
        public void mark(int limit) {
            source().mark(limit);
        }

        @Override
        public void reset() throws IOException {
            source().reset();
        }

        @Override
        public void close() throws IOException {
            source().close();
        }
    }
}
