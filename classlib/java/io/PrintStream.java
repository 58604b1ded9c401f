package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import takt.internal.BuiltinCharset;
import takt.internal.StandardStreams;
import takt.internal.Streaming;
import takt.internal.VM;

/** Prints values as text to a byte stream. It buffers nothing, and records failures in a flag. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean autoFlush;
    /** Null stands for UTF-8, so that printing loads no charset. */
    private Charset charset;
    /** The first half of a surrogate pair whose second half is yet to be printed, or 0. */
    private char pending;
    private boolean failed;
    private boolean closing;
    /** A subclass must see each piece pass through the methods that it may have overridden. */
    private final boolean subclassed = getClass() != PrintStream.class;

    public PrintStream(OutputStream out) {
        this(out, false);
    }

    public PrintStream(OutputStream out, boolean autoFlush) {
        super(out);
        if (out == null) {
            throw new NullPointerException("Null output stream");
        }
        this.autoFlush = autoFlush;
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charsetName)
            throws UnsupportedEncodingException {
        this(out, autoFlush, Streaming.charset(charsetName));
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush);
        this.charset = Objects.requireNonNull(charset, "charset");
    }

    public PrintStream(String fileName) throws FileNotFoundException {
        this(new FileOutputStream(fileName));
    }

    public PrintStream(String fileName, String charsetName)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(fileName), charsetName);
    }

    public PrintStream(String fileName, Charset charset) throws IOException {
        this(new File(fileName), charset);
    }

    public PrintStream(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintStream(File file, String charsetName)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(Streaming.charset(charsetName), file);
    }

    public PrintStream(File file, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), file);
    }

    /** The charset is checked before the file is emptied. */
    private PrintStream(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    private OutputStream target() throws IOException {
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
    public synchronized void flush() {
        try {
            target().flush();
        } catch (IOException failure) {
            failed = true;
        }
    }

    @Override
    public synchronized void close() {
        if (closing) {
            return;
        }
        closing = true;
        try {
            if (pending != 0) {
                writeEncoded(String.valueOf(pending));
            }
            target().close();
        } catch (IOException failure) {
            failed = true;
        } catch (RuntimeException failure) {
            closing = !VM.isDenial(failure);
            throw failure;
        }
        out = null;
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return out instanceof PrintStream ? ((PrintStream) out).checkError() : failed;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    @Override
    public synchronized void write(int value) {
        try {
            target().write(value);
            if (autoFlush && value == '\n') {
                out.flush();
            }
        } catch (IOException failure) {
            record(failure);
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        try {
            target().write(bytes, offset, length);
            if (autoFlush) {
                out.flush();
            }
        } catch (IOException failure) {
            record(failure);
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    /** Passes the text on in one piece, so a denial prints either all of it or nothing. */
    private synchronized void printText(String text, boolean endLine) {
        int length = text.length();
        char last = endLine || length == 0 ? 0 : text.charAt(length - 1);
        boolean endsInPair = last >= Character.MIN_HIGH_SURROGATE
                && last <= Character.MAX_HIGH_SURROGATE;
        if (out instanceof StandardStreams.Output && pending == 0 && !endsInPair) {
            failed |= !((StandardStreams.Output) out).print(text, endLine);
            return;
        }
        if (out == null) {
            failed = true;
        } else if (length > 0 || endLine) {
            String whole = endsInPair ? text.substring(0, length - 1) : text;
            whole = pending != 0 ? pending + whole : whole;
            writeEncoded(endLine ? whole.concat(System.lineSeparator()) : whole);
            pending = endsInPair ? last : 0;
        }
    }

    private void writeEncoded(String text) {
        if (text.isEmpty()) {
            return;
        }
        byte[] bytes = charset == null ? text.getBytes() : text.getBytes(charset);
        write(bytes, 0, bytes.length);
        if (charset != null && charset == BuiltinCharset.UTF_16) {
            // Only the first piece carries a byte order mark.
            charset = BuiltinCharset.UTF_16BE;
        }
    }

    public void print(boolean value) {
        printText(String.valueOf(value), false);
    }

    public void print(char value) {
        printText(String.valueOf(value), false);
    }

    public void print(int value) {
        printText(String.valueOf(value), false);
    }

    public void print(long value) {
        printText(String.valueOf(value), false);
    }

    public void print(float value) {
        printText(String.valueOf(value), false);
    }

    public void print(double value) {
        printText(String.valueOf(value), false);
    }

    public void print(char[] chars) {
        printText(String.valueOf(chars), false);
    }

    public void print(String text) {
        printText(text == null ? "null" : text, false);
    }

    public void print(Object value) {
        printText(String.valueOf(value), false);
    }

    public void println() {
        printText("", true);
    }

    public synchronized void println(boolean value) {
        if (subclassed) {
            print(value);
        }
        printText(subclassed ? "" : String.valueOf(value), true);
    }

    public synchronized void println(char value) {
        if (subclassed) {
            print(value);
        }
        printText(subclassed ? "" : String.valueOf(value), true);
    }

    public synchronized void println(int value) {
        if (subclassed) {
            print(value);
        }
        printText(subclassed ? "" : String.valueOf(value), true);
    }

    public synchronized void println(long value) {
        if (subclassed) {
            print(value);
        }
        printText(subclassed ? "" : String.valueOf(value), true);
    }

    public synchronized void println(float value) {
        if (subclassed) {
            print(value);
        }
        printText(subclassed ? "" : String.valueOf(value), true);
    }

    public synchronized void println(double value) {
        if (subclassed) {
            print(value);
        }
        printText(subclassed ? "" : String.valueOf(value), true);
    }

    public synchronized void println(char[] chars) {
        if (subclassed) {
            print(chars);
        }
        printText(subclassed ? "" : String.valueOf(chars), true);
    }

    public void println(String text) {
        printLine(text);
    }

    public void println(Object value) {
        printLine(String.valueOf(value));
    }

    private void printLine(String text) {
        if (!subclassed) {
            printText(text == null ? "null" : text, true);
            return;
        }
        synchronized (this) {
            print(text);
            printText("", true);
        }
    }

    public PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        return format(Locale.getDefault(), format, arguments);
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        try {
            Streaming.format(this, locale, format, arguments);
        } catch (IOException failure) {
            record(failure);
        }
        return this;
    }

    @Override
    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    @Override
    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public PrintStream append(char c) {
        print(c);
        return this;
    }
}
