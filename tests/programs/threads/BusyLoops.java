import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;

/** Loops without calls hold up neither the collector nor other threads, and keep their objects. */
public class BusyLoops {
    static volatile boolean stop;
    static final AtomicInteger SPINNING = new AtomicInteger();

    static void emptyForever() {
        SPINNING.incrementAndGet();
        for (;;) {}
    }

    static void countedForever() {
        SPINNING.incrementAndGet();
        for (long i = 0; i != -1; i += 2) {
            continue;
        }
    }

    static void rewrite() {
        int[] cells = new int[64];
        long steps = 0;
        SPINNING.incrementAndGet();
        do {
            cells[(int) steps & 63]++;
            steps++;
        } while (!stop);
        for (int cell : cells) {
            steps -= cell;
        }
        System.out.println("lost writes " + steps);
    }

    public static void main(String[] args) throws Exception {
        for (Runnable loop : new Runnable[] {BusyLoops::emptyForever, BusyLoops::countedForever}) {
            Thread thread = new Thread(loop);
            thread.setDaemon(true);
            thread.start();
        }
        Thread writer = Run.start(BusyLoops::rewrite);
        while (SPINNING.get() < 3) {
            Thread.yield();
        }
        for (int i = 0; i < 4; i++) {
            WeakReference<Object> dropped = new WeakReference<>(new int[1000]);
            System.gc();
            System.out.println("collected " + (dropped.get() == null));
        }
        stop = true;
        writer.join();
    }
}
