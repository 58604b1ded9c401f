package java.util.logging;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;

/** Takes records from loggers and sends them somewhere. */
public abstract class Handler {
    private volatile Level level = Level.ALL;
    private volatile Filter filter;
    private volatile Formatter formatter;
    private volatile ErrorManager errorManager = new ErrorManager();
    private volatile String encoding;

    protected Handler() {}

    public abstract void publish(LogRecord record);

    public abstract void flush();

    public abstract void close() throws SecurityException;

    public Formatter getFormatter() {
        return formatter;
    }

    public void setFormatter(Formatter value) {
        formatter = Objects.requireNonNull(value);
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter value) {
        filter = value;
    }

    public ErrorManager getErrorManager() {
        return errorManager;
    }

    public void setErrorManager(ErrorManager value) {
        errorManager = Objects.requireNonNull(value);
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level value) {
        level = Objects.requireNonNull(value);
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String name) throws UnsupportedEncodingException {
        try {
            if (name != null) {
                Charset.forName(name);
            }
        } catch (IllegalArgumentException unknown) {
            throw new UnsupportedEncodingException(name);
        }
        encoding = name;
    }

    protected void reportError(String message, Exception cause, int code) {
        ErrorManager.rethrowDenial(cause);
        errorManager.error(message, cause, code);
    }

    public boolean isLoggable(LogRecord record) {
        Filter test = getFilter();
        return record != null
                && Logger.reaches(record.getLevel(), getLevel())
                && (test == null || test.isLoggable(record));
    }
}
