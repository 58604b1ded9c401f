// oracle: none
// takt: --clock=virtual -Xmx256k --roots=cache --narrow=period -Dmost=25
// takt: --clock=virtual -Xmx256k --roots=cache --narrow=period -Dmost=25 --gc=treadmill
// takt: --clock=virtual -Xmx256k --roots=cache --narrow=switch -Dleast=30
// takt: --clock=virtual -Xmx256k --roots=cache --narrow=switch -Dleast=30 --gc=treadmill
// takt: --clock=virtual -Xmx256k --roots=cache --narrow=timer:500us -Dleast=30
// takt: --clock=virtual -Xmx256k --roots=cache --narrow=timer:500us -Dleast=30 --gc=treadmill
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx256k --roots=cache --cpus=3
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import takt.Memory;
import takt.PeriodicThread;

/**
 * The four tests of Puffitsch's paper. Periodic threads build a structure that only their stacks
 * hold, and check it a period later. Narrowing at the end of a period delays an urgent thread
 * by no more than a step of the collector does; the other policies delay it longer.
 */
public class RootCache {
    private static final int WORKERS = 6;
    private static final int CYCLES = 4;
    /** Jobs run under this many frames, so narrowing in mid-job costs more than after it. */
    private static final int FRAMES = 500;

    private record Node(Node left, Node right, int value) {}

    private static long jitter;

    public static void main(String[] args) throws InterruptedException {
        run("object", Time.MS, value -> new Node(null, null, value), RootCache::sum, 1);
        run("list", 2 * Time.MS, RootCache::list, RootCache::sum, 100);
        run("tree", 2 * Time.MS, value -> tree(94, value), RootCache::sum, 94);
        run("array", Time.MS, RootCache::array, RootCache::sum, 256);
        Expect.between("the worst release jitter in us", Integer.getInteger("least", 0),
                Integer.getInteger("most", 100), (double) jitter / Time.US);
        Expect.count("panics", 0, Memory.panics());
    }

    private static <T> void run(String name, long period, IntFunction<T> make,
            ToIntFunction<T> sum, int size) throws InterruptedException {
        long lastCycle = Memory.cycles() + CYCLES;
        Thread[] workers = new Thread[WORKERS];
        for (int i = 0; i < WORKERS; i++) {
            long ownPeriod = period + i * 7 * Time.US;
            workers[i] = Task.once(name, 3 + i % 2, Time.soon(), Time.SECOND, () -> {
                T earlier = make.apply(0);
                long release = System.nanoTime();
                for (int job = 1; Memory.cycles() < lastCycle; job++) {
                    T fresh = under(FRAMES, make, job);
                    Time.sleepUntil(release += ownPeriod);
                    Expect.that("the structures are intact", sum.applyAsInt(fresh) == size * job
                            && sum.applyAsInt(earlier) == size * (job - 1));
                    earlier = fresh;
                }
            });
        }
        Task probe = new Task("probe", 10, 251 * Time.US, () -> {
            long release = ((PeriodicThread) Thread.currentThread()).releaseTime();
            jitter = Math.max(jitter, System.nanoTime() - release);
        });
        Task.startTogether(probe);
        Task.run(workers);
        Task.finishAll(probe);
    }

    private static <T> T under(int frames, IntFunction<T> make, int value) {
        return frames == 0 ? make.apply(value) : under(frames - 1, make, value);
    }

    private static Node list(int value) {
        Node list = null;
        for (int i = 0; i < 100; i++) {
            list = new Node(null, list, value);
        }
        return list;
    }

    private static Node tree(int size, int value) {
        return size == 0
                ? null
                : new Node(tree(size / 2, value), tree((size - 1) / 2, value), value);
    }

    private static int[] array(int value) {
        int[] array = new int[256];
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
        return array;
    }

    private static int sum(Node node) {
        int sum = 0;
        for (; node != null; node = node.right) {
            sum += node.value + sum(node.left);
        }
        return sum;
    }

    private static int sum(int[] array) {
        int sum = 0;
        for (int element : array) {
            sum += element;
        }
        return sum;
    }
}
