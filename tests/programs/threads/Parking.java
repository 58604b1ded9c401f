import java.util.concurrent.locks.LockSupport;

/** The permit of park and unpark. */
public class Parking {
    static volatile boolean released;
    static volatile int turn;

    static void parked(String label, Thread.State state, Runnable park) throws Exception {
        released = false;
        Thread thread = Run.until(state, () -> {
            while (!released) {
                park.run();
            }
        });
        Object blocker = LockSupport.getBlocker(thread);
        released = true;
        LockSupport.unpark(thread);
        thread.join();
        System.out.println(label + " " + blocker + " " + LockSupport.getBlocker(thread));
    }

    static void play(int side, Thread[] players) {
        for (int i = 0; i < 1000; i++) {
            while (turn % 2 != side) {
                LockSupport.park();
            }
            turn++;
            LockSupport.unpark(players[1 - side]);
        }
    }

    public static void main(String[] args) throws Exception {
        Thread self = Thread.currentThread();
        LockSupport.unpark(self);
        LockSupport.unpark(self);
        // Other kinds of waiting must leave the permit alone.
        Thread.sleep(1);
        synchronized (self) {
            self.wait(1);
        }
        LockSupport.park();
        System.out.println("the permit was kept");

        self.interrupt();
        LockSupport.park();
        LockSupport.parkNanos(Long.MAX_VALUE);
        System.out.println("the flag was kept " + Thread.interrupted());

        LockSupport.parkNanos(-1);
        LockSupport.parkNanos(Long.MIN_VALUE);
        LockSupport.parkUntil(1);
        LockSupport.parkNanos(1000);
        LockSupport.unpark(null);
        LockSupport.unpark(new Thread());

        parked("park", Thread.State.WAITING, LockSupport::park);
        parked("blocker", Thread.State.WAITING, () -> LockSupport.park("gate"));
        parked("nanos", Thread.State.TIMED_WAITING, () -> LockSupport.parkNanos(Long.MAX_VALUE));
        parked("until", Thread.State.TIMED_WAITING, () -> LockSupport.parkUntil(Long.MAX_VALUE));

        Thread sleeper = Run.until(Thread.State.WAITING, () -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        });
        sleeper.interrupt();
        sleeper.join();
        LockSupport.unpark(sleeper);

        Thread[] players = {self, null};
        players[1] = new Thread(() -> play(1, players));
        players[1].start();
        play(0, players);
        players[1].join();
        System.out.println("turns " + turn);
    }
}
