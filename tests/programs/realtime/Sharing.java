// oracle: none
// takt: --clock=virtual --cpu-speed=10m -Dcpus=1
// takt: --clock=virtual --cpu-speed=10m -Dcpus=1 --sched=edf
// takt: --clock=virtual --cpu-speed=10m -Dcpus=2 --cpus=2
// takt: --clock=virtual --cpu-speed=10m -Dcpus=2 --cpus=2 --sched=edf
// takt: --clock=virtual --cpu-speed=10m -Dcpus=3 --cpus=3
import java.util.Arrays;

/** Equals take turns, and as many threads run at once as there are processors. */
public class Sharing {
    private static final long MS = Time.MS;
    private static final long SLICE = 2 * MS;
    private static final int CPUS = Integer.getInteger("cpus");

    public static void main(String[] args) throws InterruptedException {
        Time.work(0);
        equalsTakeTurns();
        theMostUrgentRunAtOnce();
        if (CPUS == 1) {
            preemptionDoesNotRenewASlice();
            yieldingPassesTheTurn();
        }
    }

    private static void equalsTakeTurns() throws InterruptedException {
        int count = 2 * CPUS + 1;
        long end = Time.soon() + 200 * MS;
        long[] longestWait = new long[count];
        Task[] tasks = new Task[count];
        Arrays.setAll(tasks, i -> new Task("equal " + i, 4, Time.SECOND, () -> {
            for (long last = System.nanoTime(), now; (now = System.nanoTime()) < end; last = now) {
                longestWait[i] = Math.max(longestWait[i], now - last);
                Time.turn(50);
            }
        }).limitedTo(1));
        Task.startTogether(tasks);
        Task.joinAll(tasks);
        for (int i = 0; i < count; i++) {
            Expect.near("share of " + i, 200.0 * MS * CPUS / count, 0.05,
                    tasks[i].worstExecutionNanos());
            Expect.between("longest wait of " + i, SLICE, 2.2 * SLICE, longestWait[i]);
        }
    }

    private static void theMostUrgentRunAtOnce() throws InterruptedException {
        Task[] tasks = new Task[CPUS + 1];
        Arrays.setAll(tasks,
                i -> Task.working("task " + i, 10 - i, (100 + i) * MS, 30 * MS).limitedTo(1));
        Task.startTogether(tasks);
        Task.joinAll(tasks);
        for (int i = 0; i <= CPUS; i++) {
            Expect.near("response of " + i, (i < CPUS ? 30 : 60) * MS, 0.02,
                    tasks[i].worstResponseNanos());
            Expect.near("execution of " + i, 30 * MS, 0.02, tasks[i].worstExecutionNanos());
        }
    }

    private static void preemptionDoesNotRenewASlice() throws InterruptedException {
        Task frequent = Task.working("frequent", 9, SLICE / 2, 0);
        Task first = Task.working("first", 4, Time.SECOND, 40 * MS).limitedTo(1);
        Task second = Task.working("second", 4, Time.SECOND, 40 * MS).limitedTo(1);
        Task.startTogether(frequent, first, second);
        Task.joinAll(first, second);
        Task.finishAll(frequent);
        Expect.between("the two end together", -2 * SLICE, 2 * SLICE,
                first.worstResponseNanos() - second.worstResponseNanos());
    }

    private static void yieldingPassesTheTurn() throws InterruptedException {
        StringBuilder order = new StringBuilder();
        Task[] tasks = new Task[3];
        Arrays.setAll(tasks, i -> new Task("yielder " + i, 4, Time.SECOND, () -> {
            for (int round = 0; round < 3; round++) {
                order.append((char) ('a' + i));
                Thread.yield();
            }
        }).limitedTo(1));
        Task.startTogether(tasks);
        Task.joinAll(tasks);
        Expect.same("turns", "abcabcabc", order.toString());
    }
}
