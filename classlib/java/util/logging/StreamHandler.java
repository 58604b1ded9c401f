package java.util.logging;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Objects;

/** Writes formatted records to a stream. */
public class StreamHandler extends Handler {
    private OutputStream stream;
    private volatile Writer writer;
    private boolean headWritten;

    public StreamHandler() {
        configure(null);
    }

    public StreamHandler(OutputStream out, Formatter formatter) {
        configure(Objects.requireNonNull(formatter));
        setOutputStream(out);
    }

    /** Applies the logging properties that start with the name of this handler's class. */
    private void configure(Formatter given) {
        LogManager manager = LogManager.getLogManager();
        String prefix = getClass().getName();
        setLevel(manager.level(prefix + ".level", Level.INFO));
        setFilter(manager.instance(manager.getProperty(prefix + ".filter"), Filter.class));
        Formatter chosen = given;
        if (chosen == null) {
            chosen = manager.instance(manager.getProperty(prefix + ".formatter"), Formatter.class);
        }
        setFormatter(chosen != null ? chosen : new SimpleFormatter());
        try {
            setEncoding(manager.getProperty(prefix + ".encoding"));
        } catch (UnsupportedEncodingException unknown) {
            reportError(null, unknown, ErrorManager.OPEN_FAILURE);
        }
    }

    private Writer writerFor(OutputStream out) {
        String name = getEncoding();
        Charset charset = name == null ? Charset.defaultCharset() : Charset.forName(name);
        return new OutputStreamWriter(out, charset);
    }

    protected synchronized void setOutputStream(OutputStream out) {
        Writer next = writerFor(out);
        finish();
        stream = out;
        writer = next;
        headWritten = false;
    }

    @Override
    public synchronized void setEncoding(String name) throws UnsupportedEncodingException {
        super.setEncoding(name);
        if (writer != null) {
            flush();
            writer = writerFor(stream);
        }
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        int stage = ErrorManager.FORMAT_FAILURE;
        try {
            String text = getFormatter().format(record);
            stage = ErrorManager.WRITE_FAILURE;
            write(text);
        } catch (IOException | RuntimeException failure) {
            reportError(null, failure, stage);
        }
    }

    private void write(String text) throws IOException {
        writer.write(headWritten ? text : getFormatter().getHead(this) + text);
        headWritten = true;
    }

    @Override
    public boolean isLoggable(LogRecord record) {
        return writer != null && super.isLoggable(record);
    }

    @Override
    public synchronized void flush() {
        try {
            if (writer != null) {
                writer.flush();
            }
        } catch (IOException | RuntimeException failure) {
            reportError(null, failure, ErrorManager.FLUSH_FAILURE);
        }
    }

    @Override
    public synchronized void close() {
        finish();
    }

    private void finish() {
        try {
            if (writer != null) {
                write(getFormatter().getTail(this));
                writer.flush();
                writer.close();
            }
        } catch (IOException | RuntimeException failure) {
            reportError(null, failure, ErrorManager.CLOSE_FAILURE);
        }
        writer = null;
    }
}
