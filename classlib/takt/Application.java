package takt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import takt.internal.Applications;
import takt.internal.Threads;
import takt.internal.Waits;

/**
 * A program that runs beside this one in the same VM, with its own heap, collector, immortal area,
 * statics and class monitors. Only the VM's first application can start others.
 *
 * <pre>
 * Application player = Application.builder("player", "com.example.Player")
 *         .collector("copying")
 *         .budget(new Budget(2 &lt;&lt; 20), new Budget(8 &lt;&lt; 20))
 *         .start();
 * </pre>
 */
public final class Application {
    /** The exit status after {@link #stop}: that of a process which has been killed. */
    public static final int STOPPED_STATUS = 137;

    public enum State {
        RUNNING,
        /** It has exited or been stopped, and its memory has yet to come back. */
        ENDING,
        EXITED,
        STOPPED,
        /** Its main method could not be started; see {@link Application#failure}. */
        FAILED;

        public boolean hasEnded() {
            return this != RUNNING && this != ENDING;
        }
    }

    /** Sizes are in bytes. The deadline misses are those of its periodic threads. */
    public record Figures(
            long heapSize,
            long heapFree,
            long allocated,
            long collections,
            long panics,
            long immortalUsed,
            long threads,
            long deadlineMisses) {}

    /** These four change under the pool's lock. Admission may narrow the range. */
    Budget minimum;

    Budget desired;
    volatile Budget granted;
    volatile Application next;

    private final String name;
    private final Object lock = new Object();
    private final long[] lastFigures = new long[Applications.EXIT_STATUS + 1];

    /** The VM's, and 0 once it is gone. It changes under both this lock and the pool's. */
    private int number;

    private boolean stopped;
    private boolean ended;
    private String failure;

    Application(String name, Budget minimum, Budget desired) {
        this.name = name;
        this.minimum = minimum;
        this.desired = desired;
    }

    public static ApplicationBuilder builder(String name, String mainClass) {
        return new ApplicationBuilder(name).mainClass(mainClass);
    }

    /** Those that the caller's application has started and that have not ended, oldest first. */
    public static List<Application> list() {
        List<Application> all = new ArrayList<>();
        for (Application each = BudgetPool.oldest; each != null; each = each.next) {
            all.add(each);
        }
        return all;
    }

    /** The calling application's name. The first is called "main". */
    public static String currentName() {
        return Applications.name(Applications.current());
    }

    /** What the calling application is held to. A heap is a whole number of pages. */
    public static Budget currentBudget() {
        int own = Applications.current();
        return budgetOf(
                Applications.figure(own, Applications.HEAP_SIZE),
                Applications.figure(own, Applications.ALLOWED_RATE));
    }

    /**
     * Sets the calling application's listener, or none. It hears of a smaller budget before that
     * applies, and should drop what will not fit. It hears of a larger one when it has it.
     */
    public static void onBudgetChange(Consumer<Budget> listener) {
        Applications.listener =
                listener == null ? null : (heap, rate) -> listener.accept(budgetOf(heap, rate));
    }

    private static Budget budgetOf(long heap, long rate) {
        return new Budget(heap, rate == 0 ? Budget.UNLIMITED : rate);
    }

    public String name() {
        return name;
    }

    /** What the pool has granted it, or had last. */
    public Budget budget() {
        return granted;
    }

    public State state() {
        synchronized (lock) {
            if (!ended) {
                return isHalted() ? State.ENDING : State.RUNNING;
            }
            return stopped ? State.STOPPED : failure != null ? State.FAILED : State.EXITED;
        }
    }

    /** After its end, the last ones. */
    public Figures figures() {
        synchronized (lock) {
            readFigures();
            return new Figures(
                    lastFigures[Applications.HEAP_SIZE],
                    lastFigures[Applications.HEAP_FREE],
                    lastFigures[Applications.ALLOCATED],
                    lastFigures[Applications.CYCLES],
                    lastFigures[Applications.PANICS],
                    lastFigures[Applications.IMMORTAL_USED],
                    lastFigures[Applications.THREADS],
                    lastFigures[Applications.DEADLINE_MISSES]);
        }
    }

    /** Ends it at once, whatever it is doing: no handler or hook of it runs. Does not wait. */
    public void stop() {
        synchronized (lock) {
            if (number != 0) {
                stopped |= Applications.halt(number, STOPPED_STATUS);
            }
        }
    }

    /** Waits until it has ended and its memory is back, and returns its exit status. */
    public int awaitEnd() throws InterruptedException {
        awaitEndFor(Threads.FOREVER);
        return exitStatus();
    }

    /** False if it has not ended when the time is up. */
    public boolean awaitEnd(long timeoutNanos) throws InterruptedException {
        return awaitEndFor(Waits.limit(timeoutNanos));
    }

    /** As for a VM of its own. Throws IllegalStateException unless it has ended. */
    public int exitStatus() {
        synchronized (lock) {
            if (!ended) {
                throw new IllegalStateException("application " + name + " has not ended");
            }
            return (int) lastFigures[Applications.EXIT_STATUS];
        }
    }

    /** Why it is {@link State#FAILED}; otherwise null. */
    public String failure() {
        synchronized (lock) {
            return failure;
        }
    }

    @Override
    public String toString() {
        return name;
    }

    private boolean awaitEndFor(long nanos) throws InterruptedException {
        synchronized (lock) {
            while (!ended && nanos > 0) {
                nanos = Waits.await(lock, nanos);
            }
            return ended;
        }
    }

    private void readFigures() {
        for (int which = 0; number != 0 && which < lastFigures.length; which++) {
            lastFigures[which] = Applications.figure(number, which);
        }
    }

    /* The rest is for the pool, under its lock. */

    int number() {
        return number;
    }

    boolean isHalted() {
        return number == 0 || Applications.figure(number, Applications.HALTED) != 0;
    }

    void attach(int number, Budget granted) {
        synchronized (lock) {
            this.number = number;
            this.granted = granted;
        }
    }

    /** Takes down what is to be known of it afterwards, and gives up its number. */
    void detach() {
        synchronized (lock) {
            readFigures();
            try {
                failure = stopped ? null : Applications.failure(number);
            } catch (OutOfMemoryError noRoomForText) {
                failure = Supervisor.UNKNOWN_FAILURE;
            }
            number = 0;
        }
    }

    void announceEnd() {
        synchronized (lock) {
            ended = true;
            lock.notifyAll();
        }
    }
}
