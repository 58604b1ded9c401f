package java.util.logging;

/** Writes each record to standard error at once. */
public class ConsoleHandler extends StreamHandler {
    public ConsoleHandler() {
        setOutputStream(System.err);
    }

    @Override
    public void publish(LogRecord record) {
        super.publish(record);
        flush();
    }

    /** Standard error stays open. */
    @Override
    public void close() {
        flush();
    }
}
