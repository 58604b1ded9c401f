package java.util;

/** A task for a {@link Timer}. */
public abstract class TimerTask implements Runnable {
    static final int UNUSED = 0;
    static final int SCHEDULED = 1;
    static final int EXECUTED = 2;
    static final int CANCELLED = 3;

    /** Guards the fields; a subclass's own monitor may be held for as long as the task runs. */
    final Object lock = new Object();

    volatile int state;

    /** Milliseconds of the wall clock. */
    long due;

    long lastDue;

    /** 0 for a task that runs once. */
    long period;

    boolean fixedRate;

    /** Orders tasks that are due at the same time. */
    long number;

    protected TimerTask() {}

    @Override
    public abstract void run();

    public boolean cancel() {
        synchronized (lock) {
            boolean prevented = state == SCHEDULED;
            state = CANCELLED;
            return prevented;
        }
    }

    public long scheduledExecutionTime() {
        synchronized (lock) {
            return lastDue;
        }
    }
}
