import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import takt.NoNonCriticalMemoryException;
import takt.PeriodicThread;

/** Programs for the virtual clock that each go wrong in one known way. */
public final class Troubles {
    private static final long MS = 1_000_000;
    private static final long PERIOD = 5 * MS;
    private static final int JOBS = 40;
    private static final int BAD_JOB = 10;
    private static final int URGENT = Thread.MAX_PRIORITY;
    private static final Object LOCK = new Object();

    private static volatile Object sink;

    private Troubles() {}

    public static void main(String[] args) throws InterruptedException {
        switch (args[0]) {
            case "none" -> run(task("control", URGENT, job -> work(MS)));
            case "overrun" -> run(task("control", URGENT, Troubles::overrun));
            case "rival" -> rival();
            case "monitor" -> monitor(() -> work(9 * MS));
            case "held-up" -> heldUp();
            case "stuck" -> stuck();
            case "burst" -> burst();
            case "steady" -> run(task("control", URGENT, job -> litter(200)));
            case "ordinary" -> ordinary();
            case "leak" -> leak();
            case "huge" -> huge();
            case "logging" -> logging(10);
            case "busy-logging" -> logging(500);
            case "crowd" -> crowd();
            case "flood" -> flood(Integer.parseInt(args[1]));
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static PeriodicThread task(String name, int priority, LongConsumer body) {
        PeriodicThread thread = new PeriodicThread(name, PERIOD) {
            @Override
            protected void job() {
                body.accept(jobs());
                if (jobs() == JOBS - 1) {
                    finish();
                }
            }
        };
        thread.setPriority(priority);
        return thread;
    }

    private static void run(Thread... threads) throws InterruptedException {
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    /** At the usual --cpu-speed, a turn of the loop takes 100 ns. */
    private static void work(long nanos) {
        for (long left = nanos; left > 0; left -= 100) {
            sink = null;
        }
    }

    private static void nap(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException unexpected) {
            throw new AssertionError(unexpected);
        }
    }

    private static void litter(int count) {
        for (int i = 0; i < count; i++) {
            sink = new byte[64]; // The site of most bytes.
        }
    }

    private static Object liveData(int count) {
        Object[] chain = null;
        for (int i = 0; i < count; i++) {
            chain = new Object[] {chain};
        }
        return chain;
    }

    private static void overrun(long job) {
        work(job == BAD_JOB ? 12 * MS : MS);
    }

    private static void rival() throws InterruptedException {
        Thread hog = new Thread(() -> {
            nap(52);
            work(9 * MS);
        }, "hog");
        hog.setPriority(URGENT);
        run(task("control", URGENT - 1, job -> work(MS)), hog);
    }

    private static void monitor(Runnable whileHeld) throws InterruptedException {
        Thread holder = new Thread(() -> {
            nap(52);
            synchronized (LOCK) {
                whileHeld.run();
            }
        }, "holder");
        run(holder, task("control", URGENT, job -> {
            synchronized (LOCK) {
                work(MS / 2);
            }
        }));
    }

    private static void heldUp() throws InterruptedException {
        Object live = liveData(20_000);
        monitor(() -> {
            for (int i = 0; i < 4; i++) {
                System.gc();
            }
        });
        sink = live;
    }

    private static void stuck() {
        PeriodicThread control = task("control", URGENT, job -> nap(job == BAD_JOB ? 10_000 : 0));
        control.setDaemon(true);
        control.start();
        nap(100);
    }

    /** One job allocates more than a small heap holds, and has little time for a panic. */
    private static void burst() throws InterruptedException {
        Object live = liveData(3000);
        run(task("</script><b>\"", URGENT, job -> {
            litter(job == BAD_JOB ? 5000 : 10);
            work(job == BAD_JOB ? 3 * MS : 0);
            try {
                sink = new byte[job % 4 == 0 ? 1 << 30 : 100]; // The site of denials.
            } catch (NoNonCriticalMemoryException denied) {
                sink = null;
            }
        }));
        sink = live;
    }

    /** Its jobs would fit, but they are of ordinary priority and share the collector's work. */
    private static void ordinary() throws InterruptedException {
        Object live = liveData(20_000);
        PeriodicThread control = task("control", Thread.NORM_PRIORITY, job -> {
            litter(600);
            work(2 * MS);
        });
        control.setDeadline(3 * MS);
        run(control);
        sink = live;
    }

    private static void leak() throws InterruptedException {
        List<Object> kept = new ArrayList<>();
        try {
            while (true) {
                kept.add(new byte[1000]);
                Thread.sleep(1);
            }
        } catch (OutOfMemoryError full) {
            kept.clear();
        }
    }

    private static void huge() {
        try {
            sink = new byte[3_000_000];
        } catch (OutOfMemoryError full) {
            sink = null;
        }
    }

    /** The log takes all that it is granted, and only then does critical work reach its peak. */
    private static void logging(int lateLitter) throws InterruptedException {
        List<Object> log = new ArrayList<>();
        run(task("control", URGENT, job -> {
            litter(job > 30 ? lateLitter : 10);
            try {
                for (int i = 0; i < 10; i++) {
                    log.add(new byte[1000]);
                }
            } catch (NoNonCriticalMemoryException denied) {
                sink = null;
            }
        }));
    }

    private static void crowd() throws InterruptedException {
        for (int i = 0; i < 1100; i++) {
            run(new Thread(() -> litter(20)));
        }
    }

    /** About twenty events of all kinds in each period, and one long pause among them. */
    private static void flood(int periods) throws InterruptedException {
        Object live = liveData(1000);
        PeriodicThread control = new PeriodicThread("control", MS) {
            @Override
            protected void job() {
                for (int i = 0; i < 10; i++) {
                    try {
                        sink = new byte[200];
                    } catch (NoNonCriticalMemoryException denied) {
                        sink = null;
                    }
                }
                litter(20);
                if (jobs() == periods / 2) {
                    System.gc();
                } else if (jobs() == periods) {
                    finish();
                }
            }
        };
        control.setDeadline(MS / 4);
        run(control);
        sink = live;
    }
}
