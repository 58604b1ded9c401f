package java.util.logging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Supplier;

/** A named source of messages, which passes them to its handlers and to those of its parents. */
public class Logger {
    public static final String GLOBAL_LOGGER_NAME = "global";

    /** It has a parent only once the manager exists, which getGlobal sees to. */
    static final Logger GLOBAL = new Logger(GLOBAL_LOGGER_NAME, null);

    @Deprecated public static final Logger global = GLOBAL;

    private final String name;
    /** Replaced and never changed, so that logging needs no lock. */
    private volatile Handler[] handlers = {};
    private volatile Level level;
    private volatile Filter filter;
    private volatile Logger parent;
    private volatile boolean useParentHandlers = true;
    private volatile ResourceBundle bundle;

    protected Logger(String name, String resourceBundleName) {
        this.name = name;
        useBundle(resourceBundleName);
    }

    private synchronized Logger useBundle(String bundleName) {
        String current = getResourceBundleName();
        if (bundleName != null && current == null) {
            bundle = findBundle(bundleName);
        } else if (current != null && !current.equals(bundleName)) {
            throw new IllegalArgumentException(current + " != " + bundleName);
        }
        return this;
    }

    private static ResourceBundle findBundle(String bundleName) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader loader = context == null ? ClassLoader.getSystemClassLoader() : context;
        return ResourceBundle.getBundle(bundleName, Locale.getDefault(), loader);
    }

    public static final Logger getGlobal() {
        LogManager.getLogManager();
        return GLOBAL;
    }

    public static Logger getLogger(String name) {
        return LogManager.getLogManager().demand(name);
    }

    public static Logger getLogger(String name, String resourceBundleName) {
        return getLogger(name).useBundle(resourceBundleName);
    }

    public static Logger getAnonymousLogger() {
        return getAnonymousLogger(null);
    }

    public static Logger getAnonymousLogger(String resourceBundleName) {
        Logger logger = new Logger(null, resourceBundleName);
        logger.parent = getLogger("");
        return logger;
    }

    public ResourceBundle getResourceBundle() {
        return bundle;
    }

    public String getResourceBundleName() {
        return bundle == null ? null : bundle.getBaseBundleName();
    }

    public synchronized void setResourceBundle(ResourceBundle newBundle) {
        String baseName = newBundle.getBaseBundleName();
        if (baseName == null || baseName.isEmpty()) {
            throw new IllegalArgumentException("resource bundle must have a name");
        }
        if (bundle != null && !baseName.equals(getResourceBundleName())) {
            throw new IllegalArgumentException("can't replace resource bundle");
        }
        bundle = newBundle;
    }

    public String getName() {
        return name;
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter value) {
        filter = value;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level value) {
        level = value;
    }

    public Logger getParent() {
        return parent;
    }

    public void setParent(Logger value) {
        parent = Objects.requireNonNull(value);
    }

    public boolean getUseParentHandlers() {
        return useParentHandlers;
    }

    public void setUseParentHandlers(boolean value) {
        useParentHandlers = value;
    }

    public synchronized void addHandler(Handler handler) {
        Handler[] more = Arrays.copyOf(handlers, handlers.length + 1);
        more[handlers.length] = Objects.requireNonNull(handler);
        handlers = more;
    }

    public synchronized void removeHandler(Handler handler) {
        List<Handler> rest = new ArrayList<>(Arrays.asList(handlers));
        rest.remove(handler);
        handlers = rest.toArray(new Handler[0]);
    }

    public Handler[] getHandlers() {
        return handlers.clone();
    }

    public boolean isLoggable(Level wanted) {
        for (Logger logger = this; logger != null; logger = logger.parent) {
            Level threshold = logger.level;
            if (threshold != null) {
                return reaches(wanted, threshold);
            }
        }
        return reaches(wanted, Level.INFO);
    }

    static boolean reaches(Level level, Level threshold) {
        return level.intValue() >= threshold.intValue() && !threshold.equals(Level.OFF);
    }

    public void log(LogRecord record) {
        Filter test = filter;
        if (!isLoggable(record.getLevel()) || (test != null && !test.isLoggable(record))) {
            return;
        }
        for (Logger logger = this; logger != null; logger = logger.getParent()) {
            for (Handler handler : logger.getHandlers()) {
                handler.publish(record);
            }
            if (!logger.getUseParentHandlers()) {
                break;
            }
        }
    }

    private LogRecord record(Level level, String message, Object[] values, Throwable thrown) {
        LogRecord record = new LogRecord(level, message);
        record.setLoggerName(name);
        record.setParameters(values);
        record.setThrown(thrown);
        Logger owner = this;
        while (owner.bundle == null && owner.parent != null) {
            owner = owner.parent;
        }
        return with(owner.bundle, record);
    }

    private static LogRecord with(ResourceBundle bundle, LogRecord record) {
        record.setResourceBundle(bundle);
        record.setResourceBundleName(bundle == null ? null : bundle.getBaseBundleName());
        return record;
    }

    private static LogRecord with(String bundleName, LogRecord record) {
        try {
            record.setResourceBundle(bundleName == null ? null : findBundle(bundleName));
        } catch (MissingResourceException absent) {
            record.setResourceBundle(null);
        }
        record.setResourceBundleName(bundleName);
        return record;
    }

    private static LogRecord from(String type, String method, LogRecord record) {
        record.setSourceClassName(type);
        record.setSourceMethodName(method);
        return record;
    }

    public void log(Level level, String message) {
        if (isLoggable(level)) {
            log(record(level, message, null, null));
        }
    }

    public void log(Level level, Supplier<String> message) {
        if (isLoggable(level)) {
            log(record(level, message.get(), null, null));
        }
    }

    public void log(Level level, String message, Object value) {
        if (isLoggable(level)) {
            log(record(level, message, new Object[] {value}, null));
        }
    }

    public void log(Level level, String message, Object[] values) {
        if (isLoggable(level)) {
            log(record(level, message, values, null));
        }
    }

    public void log(Level level, String message, Throwable thrown) {
        if (isLoggable(level)) {
            log(record(level, message, null, thrown));
        }
    }

    public void log(Level level, Throwable thrown, Supplier<String> message) {
        if (isLoggable(level)) {
            log(record(level, message.get(), null, thrown));
        }
    }

    public void logp(Level level, String type, String method, String message) {
        if (isLoggable(level)) {
            log(from(type, method, record(level, message, null, null)));
        }
    }

    public void logp(Level level, String type, String method, Supplier<String> message) {
        if (isLoggable(level)) {
            log(from(type, method, record(level, message.get(), null, null)));
        }
    }

    public void logp(Level level, String type, String method, String message, Object value) {
        if (isLoggable(level)) {
            log(from(type, method, record(level, message, new Object[] {value}, null)));
        }
    }

    public void logp(Level level, String type, String method, String message, Object[] values) {
        if (isLoggable(level)) {
            log(from(type, method, record(level, message, values, null)));
        }
    }

    public void logp(Level level, String type, String method, String message, Throwable thrown) {
        if (isLoggable(level)) {
            log(from(type, method, record(level, message, null, thrown)));
        }
    }

    public void logp(
            Level level, String type, String method, Throwable thrown, Supplier<String> message) {
        if (isLoggable(level)) {
            log(from(type, method, record(level, message.get(), null, thrown)));
        }
    }

    public void logrb(Level level, ResourceBundle texts, String message, Object... values) {
        if (isLoggable(level)) {
            log(with(texts, record(level, message, values, null)));
        }
    }

    public void logrb(
            Level level,
            String type,
            String method,
            ResourceBundle texts,
            String message,
            Object... values) {
        if (isLoggable(level)) {
            log(from(type, method, with(texts, record(level, message, values, null))));
        }
    }

    public void logrb(Level level, ResourceBundle texts, String message, Throwable thrown) {
        if (isLoggable(level)) {
            log(with(texts, record(level, message, null, thrown)));
        }
    }

    public void logrb(
            Level level,
            String type,
            String method,
            ResourceBundle texts,
            String message,
            Throwable thrown) {
        if (isLoggable(level)) {
            log(from(type, method, with(texts, record(level, message, null, thrown))));
        }
    }

    @Deprecated
    public void logrb(
            Level level, String type, String method, String bundleName, String message) {
        if (isLoggable(level)) {
            log(from(type, method, with(bundleName, record(level, message, null, null))));
        }
    }

    @Deprecated
    public void logrb(
            Level level, String type, String method, String bundleName, String message,
            Object value) {
        if (isLoggable(level)) {
            logrb(level, type, method, bundleName, message, new Object[] {value});
        }
    }

    @Deprecated
    public void logrb(
            Level level, String type, String method, String bundleName, String message,
            Object[] values) {
        if (isLoggable(level)) {
            log(from(type, method, with(bundleName, record(level, message, values, null))));
        }
    }

    @Deprecated
    public void logrb(
            Level level, String type, String method, String bundleName, String message,
            Throwable thrown) {
        if (isLoggable(level)) {
            log(from(type, method, with(bundleName, record(level, message, null, thrown))));
        }
    }

    public void entering(String type, String method) {
        logp(Level.FINER, type, method, "ENTRY");
    }

    public void entering(String type, String method, Object value) {
        logp(Level.FINER, type, method, "ENTRY {0}", value);
    }

    public void entering(String type, String method, Object[] values) {
        if (isLoggable(Level.FINER)) {
            StringBuilder message = new StringBuilder("ENTRY");
            for (int i = 0; values != null && i < values.length; i++) {
                message.append(" {").append(i).append('}');
            }
            logp(Level.FINER, type, method, message.toString(), values);
        }
    }

    public void exiting(String type, String method) {
        logp(Level.FINER, type, method, "RETURN");
    }

    public void exiting(String type, String method, Object result) {
        logp(Level.FINER, type, method, "RETURN {0}", result);
    }

    public void throwing(String type, String method, Throwable thrown) {
        logp(Level.FINER, type, method, "THROW", thrown);
    }

    public void severe(String message) {
        log(Level.SEVERE, message);
    }

    public void severe(Supplier<String> message) {
        log(Level.SEVERE, message);
    }

    public void warning(String message) {
        log(Level.WARNING, message);
    }

    public void warning(Supplier<String> message) {
        log(Level.WARNING, message);
    }

    public void info(String message) {
        log(Level.INFO, message);
    }

    public void info(Supplier<String> message) {
        log(Level.INFO, message);
    }

    public void config(String message) {
        log(Level.CONFIG, message);
    }

    public void config(Supplier<String> message) {
        log(Level.CONFIG, message);
    }

    public void fine(String message) {
        log(Level.FINE, message);
    }

    public void fine(Supplier<String> message) {
        log(Level.FINE, message);
    }

    public void finer(String message) {
        log(Level.FINER, message);
    }

    public void finer(Supplier<String> message) {
        log(Level.FINER, message);
    }

    public void finest(String message) {
        log(Level.FINEST, message);
    }

    public void finest(Supplier<String> message) {
        log(Level.FINEST, message);
    }
}
