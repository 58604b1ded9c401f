package java.io;

import java.nio.charset.Charset;
import takt.internal.FileCalls;

/** The terminal that the program runs in. */
public final class Console implements Flushable {
    private static final Console TERMINAL = FileCalls.hasTerminal() ? new Console() : null;

    private final BufferedReader reader = new BufferedReader(new FileReader(FileDescriptor.in)) {
        @Override
        public void close() {}
    };
    private final PrintWriter writer = new PrintWriter(new FileWriter(FileDescriptor.out), true) {
        @Override
        public void close() {}
    };

    private Console() {}

    /** What System.console returns: null unless both input and output are a terminal. */
    public static Console ofTerminal() {
        return TERMINAL;
    }

    public PrintWriter writer() {
        return writer;
    }

    public Reader reader() {
        return reader;
    }

    public Charset charset() {
        return Charset.defaultCharset();
    }

    public Console format(String format, Object... arguments) {
        writer.format(format, arguments);
        return this;
    }

    public Console printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public synchronized String readLine(String prompt, Object... arguments) {
        format(prompt, arguments);
        try {
            return reader.readLine();
        } catch (IOException failure) {
            throw new IOError(failure);
        }
    }

    public String readLine() {
        return readLine("");
    }

    public synchronized char[] readPassword(String prompt, Object... arguments) {
        int echoed = FileCalls.setEcho(false);
        if (echoed < 0) {
            throw new IOError(new IOException(FileCalls.errorText(echoed)));
        }
        try {
            String line = readLine(prompt, arguments);
            writer.println();
            return line == null ? null : line.toCharArray();
        } finally {
            FileCalls.setEcho(echoed > 0);
        }
    }

    public char[] readPassword() {
        return readPassword("");
    }

    @Override
    public void flush() {
        writer.flush();
    }
}
