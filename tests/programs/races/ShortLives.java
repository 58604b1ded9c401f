// oracle: none
// takt: -Xmx2m
import java.util.concurrent.locks.LockSupport;

/** Threads start, are inspected and interrupted, and end, during every phase of a cycle. */
public class ShortLives {
    public static void main(String[] args) throws InterruptedException {
        Race.check(new Throwable().getStackTrace().length == 1, "main has one frame");
        interruptSleeper(Thread.State.WAITING);
        Race.repeat(thread -> {
            try {
                handOver(thread);
                interruptSleeper(null);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        });
        // The VM has to halt under these two.
        Race.start(() -> {
            for (int i = 0; i < 2; i++) {
                Thread daemon = new Thread(ShortLives::allocateForEver);
                daemon.setDaemon(true);
                daemon.start();
            }
            Race.nap();
        }, Thread.NORM_PRIORITY);
    }

    private static void handOver(int value) throws InterruptedException {
        int[][] box = {{value}};
        Race.start(() -> {
            int[] copy = new int[4000];
            copy[3999] = box[0][0] + 1;
            box[0] = copy;
        }, 4 + value).join();
        Race.check(box[0][3999] == value + 1, "a thread's result outlives it");
    }

    private static void interruptSleeper(Thread.State awaited) throws InterruptedException {
        Thread sleeper = Race.start(() -> {
            while (!Thread.interrupted()) {
                LockSupport.park();
            }
        }, Thread.NORM_PRIORITY);
        while (awaited != null && sleeper.getState() != awaited) {
            Race.nap();
        }
        sleeper.setPriority(3);
        Race.check(sleeper.getStackTrace().length < 10, "a sleeper's stack is shallow");
        sleeper.interrupt();
        sleeper.join();
    }

    private static void allocateForEver() {
        for (Object[] chain = null; ; ) {
            chain = new Object[] {chain == null ? null : chain.length, new byte[500]};
        }
    }
}
