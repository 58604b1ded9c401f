// oracle: none
// takt: --clock=virtual --cpu-speed=10m --sched=edf
// takt: --clock=virtual --cpu-speed=10m
import takt.BandwidthServer;

/** A runaway thread in a bandwidth server gets its share, and costs the others no deadline. */
public class Servers {
    private static final long MS = Time.MS;
    private static final long RUN = 400 * MS;

    private static long end;

    public static void main(String[] args) throws InterruptedException {
        Time.work(0);
        Expect.that("unserved, it causes misses", missesBeside(runaway(0)) > 0);

        Task alone = served(newServer(), runaway(0));
        Expect.count("misses beside one runaway", 0, missesBeside(alone));
        expectShare(0.3, alone);

        BandwidthServer shared = newServer();
        Task first = served(shared, runaway(0));
        Task second = served(shared, runaway(0));
        Expect.count("misses beside two in one server", 0, missesBeside(first, second));
        expectShare(0.3, first, second);

        for (long nap : new long[] {100 * Time.US, MS, 7 * MS}) {
            Task napper = served(newServer(), runaway(nap));
            Expect.count("misses beside one that naps", 0, missesBeside(napper));
            Expect.between("its share", 0.05, 0.31, napper.worstExecutionNanos() / (double) RUN);
        }

        Task detached = served(newServer(), runaway(0));
        BandwidthServer.detach(detached);
        Expect.that("detached, it causes misses", missesBeside(detached) > 0);

        joinsWhileRunning();
        aThrottledOwnerLetsGo();
    }

    private static BandwidthServer newServer() {
        return new BandwidthServer(3 * MS, 10 * MS);
    }

    private static Task served(BandwidthServer server, Task task) {
        server.add(task);
        return task;
    }

    /** It has the highest priority and the earliest deadline. */
    private static Task runaway(long nap) {
        return new Task("runaway", 10, MS, () -> {
            while (System.nanoTime() < end) {
                Time.work(MS);
                Time.sleep(nap);
            }
        }).limitedTo(1);
    }

    /** The others take 65% of the processor, in periods that suit fixed priorities too. */
    private static long missesBeside(Task... runaways) throws InterruptedException {
        Task[] others = {
            Task.working("fast", 8, 10 * MS, 3 * MS).limitedTo(RUN / (10 * MS)),
            Task.working("slow", 7, 40 * MS, 14 * MS).limitedTo(RUN / (40 * MS)),
        };
        long start = Task.startTogether(others);
        end = start + RUN;
        for (Task runaway : runaways) {
            runaway.setFirstRelease(start);
        }
        Task.run(runaways);
        Task.joinAll(others);
        return Task.missesOf(others);
    }

    private static void expectShare(double share, Task... tasks) {
        long used = 0;
        for (Task task : tasks) {
            used += task.worstExecutionNanos();
        }
        Expect.near("share", share, 0.04, used / (double) RUN);
    }

    /** The server has long been idle, which must not have saved it any time. */
    private static void joinsWhileRunning() throws InterruptedException {
        BandwidthServer server = newServer();
        Time.sleep(Time.SECOND);
        end = System.nanoTime() + RUN;
        Task late = new Task("late", 10, MS, () -> {
            server.add(Thread.currentThread());
            while (System.nanoTime() < end) {
                Time.work(MS / 10);
            }
        }).limitedTo(1);
        Task.run(late);
        Expect.between("time of one that joined late", 0.29 * RUN, 0.3 * RUN + MS,
                late.worstExecutionNanos());
    }

    private static void aThrottledOwnerLetsGo() throws InterruptedException {
        Object monitor = new Object();
        long start = Time.soon();
        Task owner = Task.once("owner", 3, start, Time.SECOND, () -> {
            synchronized (monitor) {
                Time.work(4 * MS);
            }
        });
        Task waiter = Task.once("waiter", 9, start + 5 * MS, 10 * MS, () -> {
            synchronized (monitor) {
                Time.work(MS);
            }
        });
        Task.run(served(new BandwidthServer(2 * MS, 100 * MS), owner), waiter);
        Expect.near("behind an owner without budget", 3 * MS, 0.1, waiter.worstResponseNanos());
    }
}
