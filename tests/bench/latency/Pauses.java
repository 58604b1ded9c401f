import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * A load whose pauses are read from --stats: threads replace live trees at a steady rate.
 *
 * <p>Usage: Pauses SECONDS [trees=N] [array_mb=N] [weak=N] [threads=N] [trees_per_ms=N]. The array
 * holds references, so all of it must be scanned. Each weak reference is replaced in turn, so that
 * every cycle has many to clear.
 */
public final class Pauses {
    private static final long MILLISECOND = 1_000_000;

    private static String[] arguments;

    private Pauses() {}

    private static int setting(String name, int usual) {
        for (String argument : arguments) {
            if (argument.startsWith(name + "=")) {
                return Integer.parseInt(argument.substring(name.length() + 1));
            }
        }
        return usual;
    }

    /** One thread's part of the live data. */
    private static final class Worker extends Thread {
        private final Pulse.Node[] trees;
        private final WeakReference<?>[] weak;
        private final int treesPerPeriod = setting("trees_per_ms", 12);
        private final long period;
        private long release;
        private long end;

        Worker(int threads) {
            period = threads * MILLISECOND;
            trees = new Pulse.Node[Math.max(1, setting("trees", 1500) / threads)];
            weak = new WeakReference<?>[setting("weak", 0) / threads];
            for (int i = 0; i < trees.length; i++) {
                trees[i] = Pulse.tree(Pulse.DEPTH, i);
            }
            for (int i = 0; i < weak.length; i++) {
                weak[i] = new WeakReference<>(new Object());
            }
        }

        @Override
        public void run() {
            for (int turn = 0; System.nanoTime() < end; release += period) {
                LockSupport.parkNanos(release - System.nanoTime());
                for (int i = 0; i < treesPerPeriod; i++, turn++) {
                    trees[turn % trees.length] = Pulse.tree(Pulse.DEPTH, turn % trees.length);
                    for (int j = 0; j < 20 && weak.length > 0; j++) {
                        weak[(turn * 20 + j) % weak.length] = new WeakReference<>(new Object());
                    }
                }
            }
        }

        void check() {
            for (int i = 0; i < trees.length; i++) {
                if (Pulse.sum(trees[i]) != 127L * i) {
                    throw new AssertionError("tree " + i + " is damaged");
                }
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        arguments = args;
        Object[] array = new Object[setting("array_mb", 0) * 1024 * 1024 / 4];
        Arrays.fill(array, args);
        int threads = setting("threads", 1);
        List<Worker> workers = new ArrayList<>();
        for (int i = 0; i < threads; i++) {
            workers.add(new Worker(threads));
        }
        long release = System.nanoTime();
        for (Worker worker : workers) {
            worker.setName("worker");
            worker.release = release += MILLISECOND;
            worker.end = release + (long) (Double.parseDouble(args[0]) * 1000 * MILLISECOND);
            worker.start();
        }
        for (Worker worker : workers) {
            worker.join();
            worker.check();
        }
        if (array.length > 0 && array[array.length - 1] != args) {
            throw new AssertionError("the array is damaged");
        }
    }
}
