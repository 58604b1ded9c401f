import java.util.function.LongSupplier;

/** Prints the throughput of two threads against that of one, computing and then allocating. */
public class Scaling {
    record Link(Link next, long value) {}

    static volatile long result;

    static long step(long state) {
        return state * 6364136223846793005L + (state >>> 33);
    }

    static long compute() {
        long[] totals = new long[256];
        long state = 1;
        for (int i = 0; i < 20_000_000; i++) {
            state = step(state);
            totals[i & 255] += state;
        }
        return totals[7];
    }

    static long allocate() {
        long sum = 0;
        for (int round = 0; round < 100_000; round++) {
            Link list = null;
            for (int i = 0; i < 50; i++) {
                list = new Link(list, step(i));
            }
            for (; list != null; list = list.next()) {
                sum += list.value();
            }
        }
        return sum;
    }

    /** The nanoseconds until each of these threads has done the whole work. */
    static long time(int count, LongSupplier work) throws InterruptedException {
        Thread[] threads = new Thread[count];
        long start = System.nanoTime();
        for (int i = 0; i < count; i++) {
            threads[i] = new Thread(() -> result = work.getAsLong());
            threads[i].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        return System.nanoTime() - start;
    }

    static double gain(int rounds, LongSupplier work) throws InterruptedException {
        long one = Long.MAX_VALUE;
        long two = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            one = Math.min(one, time(1, work));
            two = Math.min(two, time(2, work));
        }
        return 2.0 * one / two;
    }

    public static void main(String[] args) throws InterruptedException {
        int rounds = Integer.parseInt(args[0]);
        System.out.println(gain(rounds, Scaling::compute) + " " + gain(rounds, Scaling::allocate));
    }
}
