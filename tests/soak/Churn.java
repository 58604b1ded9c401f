import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import takt.NoNonCriticalMemoryException;

/**
 * For SECONDS of real time, threads hand each other objects of all sizes and check them, contend
 * for monitors, and make exceptions, weak references, interned strings and short-lived threads.
 *
 * <p>Each interval has workers of its own, so that the statistics show its pauses apart. All are
 * started at once, since only the first thousand threads are listed there by name.
 */
public final class Churn {
    private static final int WORKERS = 3;
    private static final int SLOTS = 2048;
    private static final int RECORDED_THREADS = 1000;

    /** Every element of `numbers` is `stamp`. */
    private record Parcel(int stamp, int[] numbers, Parcel next, WeakReference<Parcel> neighbour) {}

    private static final AtomicReferenceArray<Parcel> shelf = new AtomicReferenceArray<>(SLOTS);
    private static final AtomicLong jobs = new AtomicLong();
    private static final AtomicLong faults = new AtomicLong();
    private static volatile boolean working;
    private static Object[] hoard;

    private Churn() {}

    private static void check(Parcel parcel) {
        for (; parcel != null; parcel = parcel.next()) {
            int[] numbers = parcel.numbers();
            if (numbers[0] != parcel.stamp() || numbers[numbers.length - 1] != parcel.stamp())
                faults.incrementAndGet();
        }
    }

    private static Parcel parcel(SplittableRandom random, Parcel next) {
        int stamp = random.nextInt();
        int[] numbers = new int[1 + random.nextInt(random.nextInt(500) == 0 ? 20_000 : 100)];
        Arrays.fill(numbers, stamp);
        Parcel neighbour = shelf.get(random.nextInt(SLOTS));
        return new Parcel(stamp, numbers, next,
                stamp % 8 == 0 ? new WeakReference<>(neighbour) : null);
    }

    private static void exchange(SplittableRandom random) {
        Parcel old = shelf.getAndSet(random.nextInt(SLOTS), parcel(random, parcel(random, null)));
        check(old);
        if (old != null && old.neighbour() != null)
            check(old.neighbour().get());
    }

    private static void job(SplittableRandom random) throws InterruptedException {
        int choice = random.nextInt(2000);
        if (choice == 0) {
            SplittableRandom own = random.split();
            Thread helper = new Thread(() -> exchange(own));
            helper.start();
            helper.join();
        } else if (choice < 20) {
            String text = "text " + random.nextLong();
            if (text.intern() != new String(text).intern())
                faults.incrementAndGet();
        } else if (choice < 40) {
            try {
                Integer.parseInt("no number " + choice);
                faults.incrementAndGet();
            } catch (NumberFormatException expected) {
                exchange(random);
            }
        } else if (choice < 100) {
            synchronized (shelf) {
                exchange(random);
            }
        } else if (choice < 400) {
            try {
                exchange(random);
            } catch (NoNonCriticalMemoryException denied) {
                // The statistics count it.
            }
        } else {
            exchange(random);
        }
    }

    private static void work(Semaphore turn, SplittableRandom random) {
        try {
            turn.acquire();
            for (; working; jobs.incrementAndGet())
                job(random);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Those records take memory, which on a slow machine would grow all through the run. */
    private static void fillThreadRecords() throws InterruptedException {
        for (int i = 0; i < RECORDED_THREADS; i++) {
            Thread thread = new Thread();
            thread.start();
            thread.join();
        }
    }

    /** Otherwise a busier interval would make more of the heap resident, which is no leak. */
    private static void touchHeap() {
        for (int round = 0; round < 2; round++) {
            try {
                while (true)
                    hoard = new Object[] {hoard, new byte[4000]};
            } catch (OutOfMemoryError full) {
                hoard = null;
                System.gc();
            }
        }
    }

    public static void main(String[] args) throws InterruptedException, IOException {
        long intervalMillis = Long.parseLong(args[0]) * 1000 / Sample.INTERVALS;
        SplittableRandom seeds = new SplittableRandom(1);
        List<Semaphore> turns = new ArrayList<>();
        List<Thread> workers = new ArrayList<>();
        for (int interval = 0; interval < Sample.INTERVALS; interval++) {
            Semaphore turn = new Semaphore(0);
            turns.add(turn);
            for (int i = 0; i < WORKERS; i++) {
                SplittableRandom random = seeds.split();
                Thread worker = new Thread(() -> work(turn, random), "worker " + interval);
                worker.setDaemon(true);
                worker.start();
                workers.add(worker);
            }
        }
        fillThreadRecords();
        touchHeap();
        for (int interval = 0; interval < Sample.INTERVALS; interval++) {
            working = true;
            turns.get(interval).release(WORKERS);
            Thread.sleep(intervalMillis);
            working = false;
            for (Thread worker : workers.subList(interval * WORKERS, (interval + 1) * WORKERS))
                worker.join();
            for (int i = 0; i < SLOTS; i++)
                check(shelf.getAndSet(i, null));
            Sample.print(jobs.get(), 0, faults.get());
        }
    }
}
