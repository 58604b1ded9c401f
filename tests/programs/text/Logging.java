import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Instant;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

/** The tree of loggers, levels, handlers, formatting and configuration. */
public class Logging {
    public static void main(String[] args) throws IOException {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        System.setErr(new PrintStream(console, true));
        Logger leaf = Logger.getLogger("app.net.tcp");
        leaf.info("to the console");
        leaf.fine("hidden");
        Logger.getGlobal().warning(() -> "global");
        Cases.print(undated(console.toString()));
        Logger app = Logger.getLogger("app");
        Cases.print(leaf.getParent() == app, app.getParent().getLevel(), leaf.getLevel());
        app.setUseParentHandlers(false);
        app.addHandler(new Printer());
        app.setLevel(Level.FINER);
        leaf.setFilter(record -> !record.getMessage().contains("secret"));
        leaf.finest("hidden");
        leaf.severe("a secret");
        leaf.log(Level.CONFIG, "{0} of {1}, isn''t it", new Object[] {1234, "x"});
        leaf.log(Level.INFO, "{broken {0}", 1);
        leaf.log(Level.SEVERE, "failed", new IOException("cause"));
        leaf.entering("Type", "method", new Object[] {1, 2});
        leaf.exiting("Type", "method", true);
        for (String name : new String[] {"FINE", "900", "850", "LOUD"}) {
            Cases.show(name, () -> Level.parse(name));
        }
        stream();
        configure(leaf);
    }

    private static String undated(String text) {
        return text.replaceAll("\\w{3} \\d\\d, \\d{4} \\d+:\\d\\d:\\d\\d [AP]M", "DATE");
    }

    private static void stream() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Handler handler = new StreamHandler(bytes, new SimpleFormatter());
        LogRecord record = new LogRecord(Level.WARNING, "direct");
        record.setLoggerName("name");
        record.setInstant(Instant.ofEpochSecond(1000000000));
        handler.publish(record);
        handler.publish(new LogRecord(Level.FINE, "hidden"));
        handler.close();
        Cases.print(undated(bytes.toString()), handler.isLoggable(record), record.getMillis());
    }

    private static void configure(Logger leaf) throws IOException {
        String settings = "handlers=Logging$Printer\n.level=SEVERE\nlib.level=FINE\n";
        LogManager manager = LogManager.getLogManager();
        manager.addConfigurationListener(() -> System.out.println("configured"));
        manager.readConfiguration(new ByteArrayInputStream(settings.getBytes()));
        Logger.getLogger("lib.part").fine("inherited level");
        Logger.getLogger("other").warning("hidden");
        Logger.getAnonymousLogger().severe("anonymous");
        Cases.print(leaf.isLoggable(Level.WARNING), manager.getProperty("lib.level"));
        byte[] update = "app.net.tcp.level=ALL".getBytes();
        manager.updateConfiguration(
                new ByteArrayInputStream(update), key -> (old, next) -> next == null ? old : next);
        Cases.print(leaf.getLevel(), manager.getProperty("lib.level"));
    }

    public static class Printer extends Handler {
        @Override
        public void publish(LogRecord record) {
            Cases.print(
                    record.getLoggerName(),
                    record.getLevel(),
                    record.getSourceClassName() + "." + record.getSourceMethodName(),
                    new SimpleFormatter().formatMessage(record),
                    record.getThrown());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {
            System.out.println("closed");
        }
    }
}
