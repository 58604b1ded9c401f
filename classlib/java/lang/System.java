package java.lang;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.channels.Channel;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import takt.internal.Finalization;
import takt.internal.Jni;
import takt.internal.StandardStreams;
import takt.internal.VM;

/** The standard streams, clocks, properties and environment. The last two are made on first use. */
public final class System {
    public static final InputStream in = StandardStreams.in();
    public static final PrintStream out = StandardStreams.out();
    public static final PrintStream err = StandardStreams.err();

    /** A logger that stands for the one of the same name in java.util.logging. */
    public interface Logger {
        /** Has the severities of the corresponding levels of java.util.logging. */
        enum Level {
            ALL(Integer.MIN_VALUE),
            TRACE(400),
            DEBUG(500),
            INFO(800),
            WARNING(900),
            ERROR(1000),
            OFF(Integer.MAX_VALUE);

            private final int severity;

            Level(int severity) {
                this.severity = severity;
            }

            public final String getName() {
                return name();
            }

            public final int getSeverity() {
                return severity;
            }
        }

        String getName();

        boolean isLoggable(Level level);

        void log(Level level, ResourceBundle bundle, String message, Throwable thrown);

        void log(Level level, ResourceBundle bundle, String format, Object... parameters);

        default void log(Level level, String message) {
            log(level, null, message, (Object[]) null);
        }

        default void log(Level level, String message, Throwable thrown) {
            log(level, null, message, thrown);
        }

        default void log(Level level, String format, Object... parameters) {
            log(level, null, format, parameters);
        }

        default void log(Level level, Object object) {
            Supplier<String> message = object::toString;
            log(level, message);
        }

        default void log(Level level, Supplier<String> message) {
            Objects.requireNonNull(message);
            if (isLoggable(level)) {
                log(level, message.get());
            }
        }

        default void log(Level level, Supplier<String> message, Throwable thrown) {
            Objects.requireNonNull(message);
            if (isLoggable(level)) {
                log(level, message.get(), thrown);
            }
        }
    }

    private static final class Environment {
        static final Map<String, String> VARIABLES = read();

        private static Map<String, String> read() {
            Map<String, String> variables = new HashMap<>();
            for (String entry : environment()) {
                int equals = entry.indexOf('=');
                if (equals > 0) {
                    variables.putIfAbsent(entry.substring(0, equals), entry.substring(equals + 1));
                }
            }
            return Collections.unmodifiableMap(variables);
        }
    }

    private System() {}

    public static native void arraycopy(
            Object source, int sourceStart, Object target, int targetStart, int length);

    public static native int identityHashCode(Object object);

    public static native long nanoTime();

    public static native long currentTimeMillis();

    /** Entries of the form NAME=value. */
    private static native String[] environment();

    /** Writes one of the three final fields. */
    private static native void setStream(String fieldName, Object stream);

    public static void setIn(InputStream stream) {
        setStream("in", stream);
    }

    public static void setOut(PrintStream stream) {
        setStream("out", stream);
    }

    public static void setErr(PrintStream stream) {
        setStream("err", stream);
    }

    public static Console console() {
        return Console.ofTerminal();
    }

    public static String lineSeparator() {
        return "\n";
    }

    public static Properties getProperties() {
        return SystemProperties.current;
    }

    public static void setProperties(Properties properties) {
        SystemProperties.current = properties != null ? properties : SystemProperties.initial();
    }

    public static String getProperty(String key) {
        return getProperties().getProperty(checkKey(key));
    }

    public static String getProperty(String key, String fallback) {
        return getProperties().getProperty(checkKey(key), fallback);
    }

    public static String setProperty(String key, String value) {
        Properties properties = getProperties();
        String name = properties.containsKey(checkKey(key)) ? key : VM.lasting(key);
        int area = VM.enterAreaOf(properties);
        try {
            return (String) properties.setProperty(name, VM.lasting(value));
        } finally {
            VM.leaveArea(area);
        }
    }

    public static String clearProperty(String key) {
        return (String) getProperties().remove(checkKey(key));
    }

    private static String checkKey(String key) {
        if (Objects.requireNonNull(key, "key can't be null").isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        return key;
    }

    public static String getenv(String name) {
        return Environment.VARIABLES.get(Objects.requireNonNull(name));
    }

    public static Map<String, String> getenv() {
        return Environment.VARIABLES;
    }

    public static Logger getLogger(String name) {
        return new SystemLogger(name, null);
    }

    public static Logger getLogger(String name, ResourceBundle bundle) {
        return new SystemLogger(name, Objects.requireNonNull(bundle));
    }

    public static void exit(int status) {
        Shutdown.exit(status);
    }

    public static void gc() {
        VM.collect();
    }

    public static void runFinalization() {
        Runnable drain = Finalization.drain;
        if (drain != null) {
            drain.run();
        }
    }

    public static void load(String path) {
        Jni.load(Jni.loaderOf(VM.callerClass(1)), path);
    }

    public static void loadLibrary(String name) {
        Runtime.loadLibrary(Jni.loaderOf(VM.callerClass(1)), name);
    }

    public static String mapLibraryName(String name) {
        return "lib" + Objects.requireNonNull(name) + ".so";
    }

    @SuppressWarnings("removal")
    public static SecurityManager getSecurityManager() {
        return null;
    }

    @SuppressWarnings("removal")
    public static void setSecurityManager(SecurityManager manager) {
        if (manager != null) {
            throw new UnsupportedOperationException("takt does not support a security manager");
        }
    }

    public static Channel inheritedChannel() throws IOException {
        return null;
    }
}
