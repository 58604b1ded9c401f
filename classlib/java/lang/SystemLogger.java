package java.lang;

import java.util.ResourceBundle;
import java.util.logging.LogRecord;

/** Passes what a System.Logger is given on to java.util.logging. */
final class SystemLogger implements System.Logger {
    private final java.util.logging.Logger logger;
    private final ResourceBundle defaultBundle;

    SystemLogger(String name, ResourceBundle defaultBundle) {
        logger = java.util.logging.Logger.getLogger(name);
        this.defaultBundle = defaultBundle;
    }

    private static java.util.logging.Level convert(Level level) {
        return java.util.logging.Level.parse(Integer.toString(level.getSeverity()));
    }

    @Override
    public String getName() {
        return logger.getName();
    }

    @Override
    public boolean isLoggable(Level level) {
        return logger.isLoggable(convert(level));
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
        publish(level, bundle, message, null, thrown);
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
        publish(level, bundle, format, parameters, null);
    }

    private void publish(
            Level level, ResourceBundle bundle, String text, Object[] values, Throwable thrown) {
        if (!isLoggable(level)) {
            return;
        }
        LogRecord record = new LogRecord(convert(level), text);
        record.setLoggerName(getName());
        // Without a source, a formatter shows the logger's name rather than this class.
        record.setSourceClassName(null);
        record.setResourceBundle(bundle != null ? bundle : defaultBundle);
        record.setParameters(values);
        record.setThrown(thrown);
        logger.log(record);
    }
}
