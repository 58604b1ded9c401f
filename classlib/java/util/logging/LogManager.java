package java.util.logging;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import takt.internal.VM;

/**
 * Keeps the tree of named loggers and the logging properties. Loggers are held strongly, so that
 * the frequent collections of a small heap never drop a logger's settings.
 */
public class LogManager {
    public static final String LOGGING_MXBEAN_NAME = "java.util.logging:type=Logging";

    private static final LogManager INSTANCE = new LogManager();

    static {
        INSTANCE.addLogger(new Logger("", null));
        INSTANCE.addLogger(Logger.GLOBAL);
        try {
            INSTANCE.readConfiguration();
        } catch (IOException | IllegalArgumentException unreadable) {
            System.err.println("Cannot read the logging configuration: " + unreadable);
        }
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(INSTANCE::reset, "Logging-Cleaner"));
        } catch (IllegalStateException shuttingDown) {
            // Logging was first used by another hook; its handlers are that hook's to close.
        }
    }

    private final Map<String, Logger> loggers = new LinkedHashMap<>();
    private final CopyOnWriteArrayList<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile Properties properties = new Properties();

    protected LogManager() {}

    public static LogManager getLogManager() {
        return INSTANCE;
    }

    public synchronized boolean addLogger(Logger logger) {
        String name = Objects.requireNonNull(logger.getName());
        if (loggers.containsKey(name)) {
            return false;
        }
        // Each configured ancestor must exist, or its settings would not be inherited.
        for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
            String ancestor = name.substring(0, dot);
            if (getProperty(ancestor + ".level") != null || handlerNames(ancestor) != null) {
                demand(ancestor);
            }
        }
        Logger parent = nearestAncestor(name);
        String prefix = name + ".";
        List<Logger> others = new ArrayList<>(loggers.values());
        configure(logger);
        loggers.put(name, logger);
        if (parent != null) {
            logger.setParent(parent);
        }
        for (int i = 0; i < others.size(); i++) {
            Logger other = others.get(i);
            if (other.getParent() == parent && other.getName().startsWith(prefix)) {
                other.setParent(logger);
            }
        }
        return true;
    }

    private Logger nearestAncestor(String name) {
        String ancestor = name;
        do {
            ancestor = ancestor.substring(0, Math.max(ancestor.lastIndexOf('.'), 0));
        } while (!ancestor.isEmpty() && !loggers.containsKey(ancestor));
        return loggers.get(ancestor);
    }

    synchronized Logger demand(String name) {
        if (getLogger(name) == null) {
            int area = VM.enterAreaOf(this);
            try {
                addLogger(new Logger(VM.lasting(name), null));
            } finally {
                VM.leaveArea(area);
            }
        }
        return getLogger(name);
    }

    private String handlerNames(String logger) {
        return getProperty(logger.isEmpty() ? "handlers" : logger + ".handlers");
    }

    private void configure(Logger logger) {
        String name = logger.getName();
        Level level = level(name + ".level", name.isEmpty() ? Level.INFO : null);
        if (level != null) {
            logger.setLevel(level);
        }
        if ("false".equalsIgnoreCase(getProperty(name + ".useParentHandlers"))) {
            logger.setUseParentHandlers(false);
        }
        String handlers = handlerNames(name);
        if (handlers == null) {
            return;
        }
        for (String type : handlers.replace(',', ' ').split(" ")) {
            Handler handler = type.isBlank() ? null : instance(type, Handler.class);
            if (handler != null) {
                handler.setLevel(level(type + ".level", handler.getLevel()));
                logger.addHandler(handler);
            }
        }
    }

    Level level(String key, Level fallback) {
        String name = getProperty(key);
        try {
            return name == null ? fallback : Level.parse(name.trim());
        } catch (IllegalArgumentException unknown) {
            System.err.println("Bad level value for property: " + key);
            return fallback;
        }
    }

    long number(String key, long fallback) {
        String text = getProperty(key);
        try {
            return text == null ? fallback : Long.parseLong(text.trim());
        } catch (NumberFormatException unusable) {
            return fallback;
        }
    }

    /** Returns null if there is no name or no usable class. */
    <T> T instance(String className, Class<T> type) {
        if (className == null) {
            return null;
        }
        if (className.equals("java.util.logging.ConsoleHandler")) {
            return type.cast(new ConsoleHandler());
        }
        try {
            Class<?> found = ClassLoader.getSystemClassLoader().loadClass(className.trim());
            return type.cast(found.getDeclaredConstructor().newInstance());
        } catch (ReflectiveOperationException | ClassCastException unusable) {
            System.err.println("Can't load logging class \"" + className + "\": " + unusable);
            return null;
        }
    }

    public synchronized Logger getLogger(String name) {
        return loggers.get(Objects.requireNonNull(name));
    }

    public synchronized Enumeration<String> getLoggerNames() {
        return Collections.enumeration(new ArrayList<>(loggers.keySet()));
    }

    private synchronized List<Logger> allLoggers() {
        return new ArrayList<>(loggers.values());
    }

    public String getProperty(String name) {
        return properties.getProperty(name);
    }

    public void readConfiguration() throws IOException {
        replaceConfiguration(startupConfiguration());
    }

    public void readConfiguration(InputStream in) throws IOException {
        replaceConfiguration(load(in));
    }

    private static Properties startupConfiguration() throws IOException {
        String file = System.getProperty("java.util.logging.config.file");
        if (file != null) {
            try (InputStream in = new FileInputStream(file)) {
                return load(in);
            }
        }
        Properties defaults = new Properties();
        defaults.setProperty("handlers", "java.util.logging.ConsoleHandler");
        defaults.setProperty(".level", "INFO");
        return defaults;
    }

    private static Properties load(InputStream in) throws IOException {
        Properties loaded = new Properties();
        try {
            loaded.load(in);
        } catch (IllegalArgumentException malformed) {
            throw new IOException(malformed.getMessage(), malformed);
        }
        return loaded;
    }

    private void replaceConfiguration(Properties next) {
        reset();
        properties = next;
        allLoggers().forEach(this::configure);
        announce();
    }

    private void announce() {
        for (String key : properties.stringPropertyNames()) {
            String owner = key.substring(0, Math.max(key.lastIndexOf('.'), 0));
            if (key.endsWith(".level") && hasDescendant(owner)) {
                demand(owner);
            }
        }
        listeners.forEach(Runnable::run);
    }

    private boolean hasDescendant(String name) {
        for (Logger logger : allLoggers()) {
            if (logger.getName().startsWith(name + ".")) {
                return true;
            }
        }
        return false;
    }

    public void updateConfiguration(Function<String, BiFunction<String, String, String>> mapper)
            throws IOException {
        update(startupConfiguration(), mapper);
    }

    public void updateConfiguration(
            InputStream in, Function<String, BiFunction<String, String, String>> mapper)
            throws IOException {
        update(load(in), mapper);
    }

    private void update(
            Properties next, Function<String, BiFunction<String, String, String>> mapper) {
        Properties previous = properties;
        Set<String> keys = new HashSet<>(previous.stringPropertyNames());
        keys.addAll(next.stringPropertyNames());
        for (String key : mapper == null ? Set.<String>of() : keys) {
            String value =
                    mapper.apply(key).apply(previous.getProperty(key), next.getProperty(key));
            next.compute(key, (same, old) -> value);
        }
        properties = next;
        keys.removeIf(key -> Objects.equals(previous.get(key), next.get(key)));
        for (Logger logger : allLoggers()) {
            String name = logger.getName();
            if (keys.contains(name.isEmpty() ? "handlers" : name + ".handlers")) {
                closeHandlers(logger);
                configure(logger);
            }
            if (keys.contains(name + ".level")) {
                logger.setLevel(level(name + ".level", logger.getLevel()));
            }
            if (keys.contains(name + ".useParentHandlers")) {
                String value = getProperty(name + ".useParentHandlers");
                logger.setUseParentHandlers(!"false".equalsIgnoreCase(value));
            }
        }
        announce();
    }

    public void reset() {
        properties = new Properties();
        for (Logger logger : allLoggers()) {
            closeHandlers(logger);
            logger.setLevel(logger.getName().isEmpty() ? Level.INFO : null);
        }
    }

    private static void closeHandlers(Logger logger) {
        for (Handler handler : logger.getHandlers()) {
            logger.removeHandler(handler);
            try {
                handler.close();
            } catch (RuntimeException failure) {
                handler.reportError(null, failure, ErrorManager.CLOSE_FAILURE);
            }
        }
    }

    /** There is no security manager, so everyone may configure logging. */
    @Deprecated
    public void checkAccess() {}

    public LogManager addConfigurationListener(Runnable listener) {
        listeners.addIfAbsent(Objects.requireNonNull(listener));
        return this;
    }

    public void removeConfigurationListener(Runnable listener) {
        listeners.remove(Objects.requireNonNull(listener));
    }
}
