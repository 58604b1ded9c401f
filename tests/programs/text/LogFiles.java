import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.MemoryHandler;

/** Log files that rotate, append and avoid each other, in plain text and in XML. */
public class LogFiles {
    static final class Plain extends Formatter {
        @Override
        public String format(LogRecord record) {
            return formatMessage(record) + "\n";
        }

        @Override
        public String getTail(Handler handler) {
            return "end\n";
        }
    }

    static Handler write(Handler handler, int count) {
        handler.setFormatter(new Plain());
        for (int i = 0; i < count; i++) {
            handler.publish(new LogRecord(i == 5 ? Level.SEVERE : Level.FINE, "record " + i));
        }
        return handler;
    }

    static void show() throws IOException {
        File[] files = new File(".").listFiles();
        Arrays.sort(files);
        for (File file : files) {
            System.out.println(file.getName() + ": " + Files.readAllLines(file.toPath()));
        }
    }

    public static void main(String[] args) throws IOException {
        write(new FileHandler("turn%g-%%.log", 20, 3), 10).close();
        write(new FileHandler("single.log", 20, 1), 4).close();
        write(new FileHandler("kept.log", true), 1).close();
        write(new FileHandler("kept.log", true), 2).close();
        Handler first = write(new FileHandler("shared.log"), 1);
        Handler second = write(new FileHandler("shared.log"), 2);
        write(new MemoryHandler(write(new FileHandler("last.log"), 0), 3, Level.SEVERE), 8).close();
        show();
        first.close();
        second.close();

        LogRecord record = new LogRecord(Level.WARNING, "a < b & c");
        record.setInstant(Instant.ofEpochSecond(1_000_000_000, 123_456_000));
        record.setSequenceNumber(7);
        record.setLongThreadID(3);
        record.setLoggerName("plant");
        record.setParameters(new Object[] {"</param>"});
        record.setThrown(new IOException("<disk>"));
        record.getThrown().setStackTrace(
                new StackTraceElement[] {new StackTraceElement("Disk", "<init>", "Disk.java", 4)});
        Handler xml = new FileHandler("z.xml");
        xml.publish(record);
        xml.close();
        show();
        try {
            new FileHandler("absent/x.log").close();
        } catch (IOException refused) {
            System.out.println(refused);
        }
    }
}
