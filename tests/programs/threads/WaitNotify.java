/** Waiting at depth, the reach of one notification, and hand-overs through a monitor. */
public class WaitNotify {
    static final Object LOCK = new Object();
    static boolean ready;
    static int tickets;
    static int served;
    static int turn;

    static void waitAtDepth(int depth) throws InterruptedException {
        synchronized (LOCK) {
            if (depth > 0) {
                waitAtDepth(depth - 1);
            }
            while (!ready) {
                LOCK.wait();
            }
            // Throws unless this level of the lock came back too.
            LOCK.notify();
        }
    }

    static void depth(int levels) throws InterruptedException {
        ready = false;
        Thread waiter = Run.until(Thread.State.WAITING, () -> {
            waitAtDepth(levels);
            System.out.println("depth " + levels + " held " + Thread.holdsLock(LOCK));
        });
        synchronized (LOCK) {
            ready = true;
            LOCK.notifyAll();
            Run.awaitState(waiter, Thread.State.BLOCKED);
        }
        waiter.join();
    }

    static void otherLocksStayHeld() throws InterruptedException {
        Object outer = new Object();
        ready = false;
        Thread waiter = Run.until(Thread.State.WAITING, () -> {
            synchronized (outer) {
                waitAtDepth(0);
                System.out.println("waiter leaves the outer lock");
            }
        });
        Thread rival = Run.until(Thread.State.BLOCKED, () -> {
            synchronized (outer) {
                System.out.println("rival has the outer lock");
            }
        });
        synchronized (LOCK) {
            ready = true;
            LOCK.notify();
        }
        waiter.join();
        rival.join();
    }

    /** A notification that meets an interrupt must still reach someone. */
    static void notificationSurvivesInterrupt() throws InterruptedException {
        Run.Body customer = () -> {
            synchronized (LOCK) {
                try {
                    while (tickets == 0) {
                        LOCK.wait();
                    }
                    tickets--;
                    served++;
                } catch (InterruptedException gaveUp) {
                    return;
                }
            }
        };
        for (int round = 1; round <= 20; round++) {
            Thread first = Run.until(Thread.State.WAITING, customer);
            Thread second = Run.until(Thread.State.WAITING, customer);
            synchronized (LOCK) {
                tickets = 1;
                first.interrupt();
                LOCK.notify();
            }
            first.join();
            while (true) {
                synchronized (LOCK) {
                    if (served == round) {
                        break;
                    }
                }
                Thread.yield();
            }
            second.interrupt();
            second.join();
        }
        System.out.println("served " + served);
    }

    static void ring() throws InterruptedException {
        Run.together(3, index -> {
            for (int i = 0; i < 300; i++) {
                synchronized (LOCK) {
                    while (turn % 3 != index) {
                        LOCK.wait();
                    }
                    turn++;
                    LOCK.notifyAll();
                }
            }
        });
        System.out.println("turns " + turn);
    }

    public static void main(String[] args) throws Exception {
        for (int levels : new int[] {0, 1, 5, 300}) {
            depth(levels);
        }
        otherLocksStayHeld();
        notificationSurvivesInterrupt();
        ring();
        synchronized (LOCK) {
            LOCK.notify();
            long start = System.nanoTime();
            LOCK.wait(20);
            System.out.println("not early " + (System.nanoTime() - start >= 20_000_000));
            Run.attempt("one nanosecond", () -> LOCK.wait(0, 1));
            Run.attempt("negative", () -> LOCK.wait(-1));
            Run.attempt("too many nanoseconds", () -> LOCK.wait(1, 1_000_000));
        }
    }
}
