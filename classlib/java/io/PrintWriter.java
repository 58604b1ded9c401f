package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import takt.internal.Streaming;

/** Prints values as text to a writer, and records failures in a flag. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean autoFlush;
    private boolean failed;
    /** The stream below, if it too keeps its failures to itself. */
    private PrintStream printStream;

    public PrintWriter(Writer out) {
        this(out, false);
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        super(out);
        this.out = out;
        this.autoFlush = autoFlush;
    }

    public PrintWriter(OutputStream out) {
        this(out, false);
    }

    public PrintWriter(OutputStream out, boolean autoFlush) {
        this(out, autoFlush, Charset.defaultCharset());
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)), autoFlush);
        printStream = out instanceof PrintStream ? (PrintStream) out : null;
    }

    public PrintWriter(String fileName) throws FileNotFoundException {
        this(new FileOutputStream(fileName));
    }

    public PrintWriter(String fileName, String charsetName)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(fileName), charsetName);
    }

    public PrintWriter(String fileName, Charset charset) throws IOException {
        this(new File(fileName), charset);
    }

    public PrintWriter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintWriter(File file, String charsetName)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(Streaming.charset(charsetName), file);
    }

    public PrintWriter(File file, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), file);
    }

    /** The charset is checked before the file is emptied. */
    private PrintWriter(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    private Writer target() throws IOException {
        if (out == null) {
            throw new IOException("Stream closed");
        }
        return out;
    }

    private void record(IOException failure) {
        if (failure instanceof InterruptedIOException) {
            Thread.currentThread().interrupt();
        } else {
            failed = true;
        }
    }

    @Override
    public void flush() {
        synchronized (lock) {
            try {
                target().flush();
            } catch (IOException failure) {
                failed = true;
            }
        }
    }

    @Override
    public void close() {
        synchronized (lock) {
            try {
                if (out != null) {
                    out.close();
                    out = null;
                }
            } catch (IOException failure) {
                failed = true;
            }
        }
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        if (out instanceof PrintWriter) {
            return ((PrintWriter) out).checkError();
        }
        return printStream != null ? printStream.checkError() : failed;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    @Override
    public void write(int c) {
        synchronized (lock) {
            try {
                target().write(c);
            } catch (IOException failure) {
                record(failure);
            }
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        synchronized (lock) {
            try {
                target().write(chars, offset, length);
            } catch (IOException failure) {
                record(failure);
            }
        }
    }

    @Override
    public void write(char[] chars) {
        write(chars, 0, chars.length);
    }

    @Override
    public void write(String text, int offset, int length) {
        synchronized (lock) {
            try {
                target().write(text, offset, length);
            } catch (IOException failure) {
                record(failure);
            }
        }
    }

    @Override
    public void write(String text) {
        write(text, 0, text.length());
    }

    /** Whether a line must go out in one piece, lest a denial part it from its end. */
    private boolean joinsLines() {
        return getClass() == PrintWriter.class && Streaming.mayBeDenied();
    }

    private void endLine(String text) {
        try {
            target().write(text.isEmpty() ? System.lineSeparator()
                    : text.concat(System.lineSeparator()));
            if (autoFlush) {
                out.flush();
            }
        } catch (IOException failure) {
            record(failure);
        }
    }

    public void println() {
        synchronized (lock) {
            endLine("");
        }
    }

    public void print(boolean value) {
        write(String.valueOf(value));
    }

    public void print(char value) {
        write(value);
    }

    public void print(int value) {
        write(String.valueOf(value));
    }

    public void print(long value) {
        write(String.valueOf(value));
    }

    public void print(float value) {
        write(String.valueOf(value));
    }

    public void print(double value) {
        write(String.valueOf(value));
    }

    public void print(char[] chars) {
        write(chars);
    }

    public void print(String text) {
        write(text == null ? "null" : text);
    }

    public void print(Object value) {
        write(String.valueOf(value));
    }

    public void println(boolean value) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(value));
            } else {
                print(value);
                println();
            }
        }
    }

    public void println(char value) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(value));
            } else {
                print(value);
                println();
            }
        }
    }

    public void println(int value) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(value));
            } else {
                print(value);
                println();
            }
        }
    }

    public void println(long value) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(value));
            } else {
                print(value);
                println();
            }
        }
    }

    public void println(float value) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(value));
            } else {
                print(value);
                println();
            }
        }
    }

    public void println(double value) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(value));
            } else {
                print(value);
                println();
            }
        }
    }

    public void println(char[] chars) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(chars));
            } else {
                print(chars);
                println();
            }
        }
    }

    public void println(String text) {
        synchronized (lock) {
            if (joinsLines()) {
                endLine(String.valueOf(text));
            } else {
                print(text);
                println();
            }
        }
    }

    public void println(Object value) {
        String text = String.valueOf(value);
        synchronized (lock) {
            if (joinsLines()) {
                endLine(text);
            } else {
                print(text);
                println();
            }
        }
    }

    public PrintWriter printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintWriter format(String format, Object... arguments) {
        return format(Locale.getDefault(), format, arguments);
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        synchronized (lock) {
            try {
                Streaming.format(this, locale, format, arguments);
                if (autoFlush) {
                    target().flush();
                }
            } catch (IOException failure) {
                record(failure);
            }
        }
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public PrintWriter append(char c) {
        write(c);
        return this;
    }
}
