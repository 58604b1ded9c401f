package java.util;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import takt.internal.VM;

/** Interprets printf-style format strings. A call that is denied memory writes nothing. */
public final class Formatter implements Closeable, Flushable {
    private final Locale locale;
    /** The default locale is looked up only if asked for, so plain formatting never loads it. */
    private boolean hasDefaultLocale;
    /** Null once closed. */
    private Appendable destination;
    private IOException lastFailure;

    public Formatter() {
        this(new StringBuilder());
    }

    public Formatter(Appendable destination) {
        this(destination, null);
        hasDefaultLocale = true;
    }

    public Formatter(Locale locale) {
        this(new StringBuilder(), locale);
    }

    public Formatter(Appendable destination, Locale locale) {
        this.destination = destination == null ? new StringBuilder() : destination;
        this.locale = locale;
    }

    public Formatter(String fileName) throws FileNotFoundException {
        this(new File(fileName));
    }

    public Formatter(String fileName, String charsetName)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(fileName), charsetName);
    }

    public Formatter(String fileName, String charsetName, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(fileName), charsetName, locale);
    }

    public Formatter(String fileName, Charset charset, Locale locale) throws IOException {
        this(new File(fileName), charset, locale);
    }

    public Formatter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Formatter(File file, String charsetName)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(file, charsetName, Locale.formatDefault());
    }

    public Formatter(File file, String charsetName, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(writer(charset(charsetName), new FileOutputStream(file)), locale);
    }

    public Formatter(File file, Charset charset, Locale locale) throws IOException {
        this(writer(Objects.requireNonNull(charset), new FileOutputStream(file)), locale);
    }

    public Formatter(PrintStream stream) {
        this((Appendable) Objects.requireNonNull(stream));
    }

    public Formatter(OutputStream stream) {
        this(stream, Charset.defaultCharset(), Locale.formatDefault());
    }

    public Formatter(OutputStream stream, String charsetName) throws UnsupportedEncodingException {
        this(stream, charsetName, Locale.formatDefault());
    }

    public Formatter(OutputStream stream, String charsetName, Locale locale)
            throws UnsupportedEncodingException {
        this(stream, charset(charsetName), locale);
    }

    public Formatter(OutputStream stream, Charset charset, Locale locale) {
        this(writer(charset, stream), locale);
    }

    /** The charset comes first, so that a bad one is noticed before a file is truncated. */
    private static Appendable writer(Charset charset, OutputStream stream) {
        return new BufferedWriter(new OutputStreamWriter(stream, charset));
    }

    private static Charset charset(String name) throws UnsupportedEncodingException {
        try {
            return Charset.forName(Objects.requireNonNull(name, "charsetName"));
        } catch (IllegalArgumentException unknown) {
            throw new UnsupportedEncodingException(name);
        }
    }

    public Locale locale() {
        out();
        return hasDefaultLocale ? Locale.formatDefault() : locale;
    }

    public Appendable out() {
        if (destination == null) {
            throw new FormatterClosedException();
        }
        return destination;
    }

    @Override
    public String toString() {
        return out().toString();
    }

    @Override
    public void flush() {
        try {
            if (out() instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException failure) {
            lastFailure = failure;
        }
    }

    @Override
    public void close() {
        try {
            if (destination instanceof Closeable closeable) {
                closeable.close();
            }
        } catch (IOException failure) {
            lastFailure = failure;
        }
        destination = null;
    }

    public IOException ioException() {
        return lastFailure;
    }

    public Formatter format(String format, Object... args) {
        return format(locale, format, args);
    }

    public Formatter format(Locale locale, String format, Object... args) {
        Appendable out = out();
        FormatSpecifier first = FormatSpecifier.parseAll(format);
        StringBuilder text = out instanceof StringBuilder builder ? builder : new StringBuilder();
        int originalLength = text.length();
        try {
            expand(text, locale, format, first, args);
        } catch (Throwable thrown) {
            if (VM.isDenial(thrown)) {
                text.setLength(originalLength);
            } else if (text != out) {
                // What precedes a bad argument is still written.
                write(text);
            }
            throw thrown;
        }
        if (text != out) {
            write(text);
        }
        return this;
    }

    private void write(StringBuilder text) {
        try {
            destination.append(text.toString());
        } catch (IOException failure) {
            lastFailure = failure;
        }
    }

    private static void expand(
            StringBuilder out, Locale locale, String format, FormatSpecifier first, Object[] args) {
        int copied = 0;
        int ordinary = 0;
        int index = -1;
        for (FormatSpecifier specifier = first; specifier != null; specifier = specifier.next) {
            if (specifier.start > copied) {
                out.append(format, copied, specifier.start);
            }
            copied = specifier.end;
            Object argument = null;
            if (specifier.takesArgument) {
                if ((specifier.flags & FormatSpecifier.PREVIOUS) == 0) {
                    index = specifier.index > 0 ? specifier.index - 1 : ordinary++;
                }
                if (index < 0 || (args != null && index >= args.length)) {
                    throw new MissingFormatArgumentException(specifier.toString());
                }
                argument = args == null ? null : args[index];
            }
            specifier.print(out, argument, locale);
        }
        if (copied < format.length()) {
            out.append(format, copied, format.length());
        }
    }

    /** The two ways to lay out a BigDecimal. */
    public enum BigDecimalLayoutForm {
        SCIENTIFIC,
        DECIMAL_FLOAT
    }
}
