package java.util.logging;

import java.io.Serializable;
import java.time.Instant;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.concurrent.atomic.AtomicLong;

/** One message on its way from a logger to handlers. */
public class LogRecord implements Serializable {
    private static final AtomicLong NEXT_NUMBER = new AtomicLong();

    private Level level;
    private String message;
    private long sequenceNumber = NEXT_NUMBER.getAndIncrement();
    private long threadId = Thread.currentThread().getId();
    private Instant instant = Instant.now();
    private String loggerName;
    private ResourceBundle bundle;
    private String bundleName;
    private Object[] parameters;
    private Throwable thrown;
    private String sourceClass;
    private String sourceMethod;
    private boolean sourceKnown;

    public LogRecord(Level level, String message) {
        this.level = Objects.requireNonNull(level);
        this.message = message;
    }

    public String getLoggerName() {
        return loggerName;
    }

    public void setLoggerName(String value) {
        loggerName = value;
    }

    public ResourceBundle getResourceBundle() {
        return bundle;
    }

    public void setResourceBundle(ResourceBundle value) {
        bundle = value;
    }

    public String getResourceBundleName() {
        return bundleName;
    }

    public void setResourceBundleName(String value) {
        bundleName = value;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level value) {
        level = Objects.requireNonNull(value);
    }

    public long getSequenceNumber() {
        return sequenceNumber;
    }

    public void setSequenceNumber(long value) {
        sequenceNumber = value;
    }

    public String getMessage() {
        return message;
    }

    public void setMessage(String value) {
        message = value;
    }

    public Object[] getParameters() {
        return parameters;
    }

    public void setParameters(Object[] value) {
        parameters = value;
    }

    public Throwable getThrown() {
        return thrown;
    }

    public void setThrown(Throwable value) {
        thrown = value;
    }

    public Instant getInstant() {
        return instant;
    }

    public void setInstant(Instant value) {
        instant = Objects.requireNonNull(value);
    }

    public long getMillis() {
        return instant.toEpochMilli();
    }

    public void setMillis(long value) {
        instant = Instant.ofEpochMilli(value);
    }

    @Deprecated
    public int getThreadID() {
        return (int) threadId;
    }

    @Deprecated
    public void setThreadID(int value) {
        threadId = value;
    }

    public long getLongThreadID() {
        return threadId;
    }

    public LogRecord setLongThreadID(long value) {
        threadId = value;
        return this;
    }

    public String getSourceClassName() {
        findSource();
        return sourceClass;
    }

    public void setSourceClassName(String value) {
        sourceClass = value;
        sourceKnown = true;
    }

    public String getSourceMethodName() {
        findSource();
        return sourceMethod;
    }

    public void setSourceMethodName(String value) {
        sourceMethod = value;
        sourceKnown = true;
    }

    /** The source is whoever called the logger, if that call is still on the stack. */
    private void findSource() {
        if (sourceKnown) {
            return;
        }
        boolean belowLogger = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getClassName().equals("java.util.logging.Logger")) {
                belowLogger = true;
            } else if (belowLogger) {
                sourceClass = frame.getClassName();
                sourceMethod = frame.getMethodName();
                break;
            }
        }
        sourceKnown = true;
    }
}
