// oracle: none
// takt: --clock=virtual --cpu-speed=10m
// takt: --clock=virtual --cpu-speed=10m --sched=edf
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/** An urgent thread waits for critical sections, but not for a busy thread in between. */
public class Inversion {
    private static final long MS = Time.MS;
    private static final long HOG = 100 * MS;

    private static long start;

    public static void main(String[] args) throws InterruptedException {
        Time.work(0);
        Object monitor = new Object();
        Expect.near("behind a monitor", 10 * MS, 0.03, threeThreads(section -> {
            synchronized (monitor) {
                section.run();
            }
        }));
        // The documented limit, which also shows that the set-up does invert.
        ReentrantLock lock = new ReentrantLock();
        Expect.near("behind a ReentrantLock", HOG + 10 * MS, 0.03, threeThreads(section -> {
            lock.lock();
            section.run();
            lock.unlock();
        }));
        chain(true);
        chain(false);
        theLoanEndsWithItsOwnMonitor();
        aNotifiedWaiterLends();
    }

    /** Deadlines are in the order of priorities, so both policies should give one schedule. */
    private static Task at(long millis, int priority, Runnable job) {
        return Task.once("priority " + priority, priority, start + millis * MS,
                (11 - priority) * Time.SECOND, job);
    }

    private static Task hogAt(long millis, int priority) {
        return at(millis, priority, () -> Time.work(HOG));
    }

    private static void hold(Object monitor, long millis) {
        synchronized (monitor) {
            Time.work(millis * MS);
        }
    }

    /** The urgent thread finds 9 ms of a section left, and needs 1 ms itself. */
    private static long threeThreads(Consumer<Runnable> exclusively) throws InterruptedException {
        start = Time.soon();
        Task low = at(0, 2, () -> {
            exclusively.accept(() -> Time.work(10 * MS));
            Time.work(20 * MS);
        });
        Task high = at(1, 9, () -> exclusively.accept(() -> Time.work(MS)));
        Task middle = hogAt(2, 7);
        Task.run(low, high, middle);
        Expect.between("the middle thread waits only for the section", HOG, HOG + 10 * MS,
                middle.worstResponseNanos());
        return high.worstResponseNanos();
    }

    /** The loan must travel along a chain that exists, and along one that forms after it. */
    private static void chain(boolean linkFirst) throws InterruptedException {
        start = Time.soon();
        Object inner = new Object();
        Object outer = new Object();
        Task low = at(0, 2, () -> hold(inner, 10));
        Task link = at(1, 3, () -> {
            synchronized (outer) {
                Time.work(linkFirst ? 0 : 2 * MS);
                hold(inner, linkFirst ? 5 : 3);
            }
        });
        Task high = at(2, 9, () -> hold(outer, 1));
        Task.run(low, link, high, hogAt(2, 7));
        Expect.near("behind a chain", 14 * MS, 0.03, high.worstResponseNanos());
    }

    private static void theLoanEndsWithItsOwnMonitor() throws InterruptedException {
        start = Time.soon();
        Object outer = new Object();
        Object inner = new Object();
        Task low = at(0, 2, () -> {
            synchronized (outer) {
                hold(inner, 10);
                Time.work(10 * MS);
            }
        });
        Task second = at(1, 7, () -> hold(outer, 1));
        Task first = at(2, 10, () -> hold(inner, 1));
        Task between = at(3, 8, () -> Time.work(5 * MS));
        Task.run(low, second, first, between, hogAt(3, 6));
        Expect.near("the most urgent waiter", 9 * MS, 0.03, first.worstResponseNanos());
        Expect.near("a thread between the waiters", 13 * MS, 0.03, between.worstResponseNanos());
        Expect.near("the other waiter", 26 * MS, 0.03, second.worstResponseNanos());
    }

    private static void aNotifiedWaiterLends() throws InterruptedException {
        start = Time.soon();
        Object monitor = new Object();
        Task high = at(0, 9, () -> {
            synchronized (monitor) {
                try {
                    monitor.wait();
                } catch (InterruptedException unexpected) {
                    throw new AssertionError(unexpected);
                }
            }
        });
        Task low = at(1, 2, () -> {
            synchronized (monitor) {
                monitor.notify();
                Time.work(10 * MS);
            }
        });
        Task.run(high, low, hogAt(2, 7));
        Expect.near("after a notification", 11 * MS, 0.03, high.worstResponseNanos());
    }
}
