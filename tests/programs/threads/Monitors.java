import java.util.concurrent.atomic.AtomicInteger;

/** Mutual exclusion, re-entry, ownership, and races for the first lock of an object. */
public class Monitors {
    static final class Counter {
        int count;

        synchronized void increment() {
            int seen = count;
            if (seen % 64 == 0) {
                Thread.yield();
            }
            count = seen + 1;
        }

        synchronized void fail() {
            throw new IllegalStateException();
        }
    }

    static int shared;

    static synchronized void incrementShared() {
        shared++;
    }

    static int nest(Object lock, int depth) {
        synchronized (lock) {
            return depth == 0 ? (Thread.holdsLock(lock) ? 1 : -1) : nest(lock, depth - 1) + 1;
        }
    }

    static void exclusion() throws InterruptedException {
        Counter counter = new Counter();
        Run.together(4, index -> {
            for (int i = 0; i < 3000; i++) {
                counter.increment();
                if (index % 2 == 0) {
                    incrementShared();
                } else {
                    synchronized (Monitors.class) {
                        shared++;
                    }
                }
            }
        });
        System.out.println("counts " + counter.count + " " + shared);
    }

    static void firstLocks() throws InterruptedException {
        Counter[] counters = new Counter[2000];
        int[] hashes = new int[counters.length];
        for (int i = 0; i < counters.length; i++) {
            counters[i] = new Counter();
        }
        AtomicInteger arrivals = new AtomicInteger();
        Run.together(3, index -> {
            for (int i = 0; i < counters.length; i++) {
                if (i % 20 == 0) {
                    arrivals.incrementAndGet();
                    while (arrivals.get() < 3 * (i / 20 + 1)) {
                        Thread.yield();
                    }
                }
                if (index == 0) {
                    hashes[i] = counters[i].hashCode();
                }
                synchronized (counters[i]) {
                    counters[i].count++;
                }
            }
        });
        int right = 0;
        for (int i = 0; i < counters.length; i++) {
            right += counters[i].count == 3 && counters[i].hashCode() == hashes[i] ? 1 : 0;
        }
        System.out.println("first locks " + right);
    }

    static void heldAcrossCollection() throws InterruptedException {
        int[] lock = new int[100];
        Thread rival;
        synchronized (lock) {
            rival = Run.until(Thread.State.BLOCKED, () -> {
                synchronized (lock) {
                    lock[0] *= 2;
                }
            });
            System.gc();
            lock[0] = 21;
        }
        rival.join();
        System.out.println("after collection " + lock[0]);
    }

    public static void main(String[] args) throws Exception {
        exclusion();
        firstLocks();
        heldAcrossCollection();
        Object lock = new Object();
        System.out.println("nested " + nest(lock, 700) + " " + Thread.holdsLock(lock));
        Run.attempt("wait", lock::wait);
        Run.attempt("timed wait", () -> lock.wait(1));
        Run.attempt("notify", lock::notify);
        Run.attempt("notifyAll", lock::notifyAll);
        Run.show("holdsLock(null)", () -> Thread.holdsLock(null));
        synchronized (lock) {
            Run.start(() -> {
                Run.attempt("another's notify", lock::notify);
                Run.show("another's holdsLock", () -> Thread.holdsLock(lock));
            }).join();
        }
        Counter counter = new Counter();
        Run.attempt("throwing method", counter::fail);
        Run.start(counter::increment).join();
        System.out.println("released " + counter.count + " " + Thread.holdsLock(counter));
    }
}
