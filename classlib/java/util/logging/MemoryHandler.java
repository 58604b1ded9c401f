package java.util.logging;

import java.util.Objects;

/** Keeps the latest records, and passes them on when a grave one arrives. */
public class MemoryHandler extends Handler {
    private static final int USUAL_SIZE = 1000;

    private final Handler target;
    private final LogRecord[] ring;
    private int oldest;
    private int count;
    private volatile Level pushLevel;

    public MemoryHandler() {
        LogManager manager = LogManager.getLogManager();
        String prefix = getClass().getName();
        target = manager.instance(manager.getProperty(prefix + ".target"), Handler.class);
        if (target == null) {
            throw new RuntimeException("The handler " + prefix + " does not specify a target");
        }
        int size = (int) manager.number(prefix + ".size", USUAL_SIZE);
        ring = new LogRecord[size > 0 ? size : USUAL_SIZE];
        pushLevel = manager.level(prefix + ".push", Level.SEVERE);
        configure();
    }

    public MemoryHandler(Handler target, int size, Level pushLevel) {
        this.target = Objects.requireNonNull(target);
        this.pushLevel = Objects.requireNonNull(pushLevel);
        if (size <= 0) {
            throw new IllegalArgumentException();
        }
        ring = new LogRecord[size];
        configure();
    }

    private void configure() {
        LogManager manager = LogManager.getLogManager();
        String prefix = getClass().getName();
        setLevel(manager.level(prefix + ".level", Level.ALL));
        setFilter(manager.instance(manager.getProperty(prefix + ".filter"), Filter.class));
        setFormatter(new SimpleFormatter());
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        if (count == ring.length) {
            dropOldest();
        }
        ring[(oldest + count++) % ring.length] = record;
        if (record.getLevel().intValue() >= pushLevel.intValue()) {
            push();
        }
    }

    private void dropOldest() {
        ring[oldest] = null;
        oldest = (oldest + 1) % ring.length;
        count--;
    }

    public synchronized void push() {
        while (count > 0) {
            target.publish(ring[oldest]);
            dropOldest();
        }
    }

    @Override
    public void flush() {
        target.flush();
    }

    @Override
    public void close() {
        target.close();
        setLevel(Level.OFF);
    }

    public void setPushLevel(Level level) {
        pushLevel = Objects.requireNonNull(level);
    }

    public Level getPushLevel() {
        return pushLevel;
    }
}
