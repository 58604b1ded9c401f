// oracle: none
// takt: --clock=virtual --cpu-speed=10m
// takt: --clock=virtual --cpu-speed=10m --sched=edf -Dedf=true
import java.util.Arrays;
import java.util.Random;

/** Measured response times and misses are those of scheduling theory. */
public class ResponseTimes {
    private static final long MS = Time.MS;

    /** At most what a job costs beyond its work: the periodic loop, and the thread's end. */
    private static final long OVERHEAD = 60 * Time.US;

    public static void main(String[] args) throws InterruptedException {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        Time.work(0);
        if (Boolean.getBoolean("edf")) {
            Task[] pair = runTightPair();
            Expect.count("misses", 0, Task.missesOf(pair));
            expectResponse(pair[0], 38 * MS);
            expectResponse(pair[1], 59 * MS);
            meetsDeadlinesUpToFullLoad();
        } else {
            Task[] pair = runTightPair();
            Expect.count("misses of the fast task", 0, pair[0].misses());
            Expect.count("misses of the slow task, one in each hyperperiod", 2, pair[1].misses());
            expectResponse(pair[0], 20 * MS);
            expectResponse(pair[1], 79 * MS);
            followsTheRecurrence();
        }
    }

    private static void expectResponse(Task task, long expected) {
        Expect.between("response of " + task.getName(), expected - OVERHEAD,
                expected + 5 * OVERHEAD, task.worstResponseNanos());
    }

    /** A load of 96%: too much for rate-monotonic priorities, but not for EDF. */
    private static Task[] runTightPair() throws InterruptedException {
        Task[] pair = {
            Task.working("fast", 9, 50 * MS, 20 * MS).limitedTo(14),
            Task.working("slow", 8, 70 * MS, 39 * MS).limitedTo(10),
        };
        Task.startTogether(pair);
        Task.joinAll(pair);
        return pair;
    }

    /** Joseph and Pandya: R = C + the sum over more urgent tasks of ceil(R / T) C. */
    private static long analyse(int task, long[] periods, long[] executions, long overhead) {
        long response = 0;
        while (true) {
            long demand = executions[task] + overhead;
            for (int other = 0; other < task; other++) {
                long releases = (response + periods[other] - 1) / periods[other];
                demand += releases * (executions[other] + overhead);
            }
            if (demand == response) {
                return response;
            }
            response = demand;
        }
    }

    private static long[] randomPeriods(Random random) {
        return random.longs(4, 5 * MS, 40 * MS).sorted().toArray();
    }

    private static long[] shareOut(double load, long[] periods, Random random) {
        double[] weights = random.doubles(periods.length, 1, 4).toArray();
        double sum = Arrays.stream(weights).sum();
        long[] executions = new long[periods.length];
        Arrays.setAll(executions, i -> (long) (periods[i] * load * weights[i] / sum));
        return executions;
    }

    private static Task[] run(long[] periods, long[] executions) throws InterruptedException {
        Task[] tasks = new Task[periods.length];
        Arrays.setAll(tasks, i -> Task.working("task " + i, 9 - i, periods[i], executions[i])
                .limitedTo(160 * MS / periods[i]));
        Task.startTogether(tasks);
        Task.joinAll(tasks);
        return tasks;
    }

    private static void followsTheRecurrence() throws InterruptedException {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            long[] periods = randomPeriods(random);
            long[] executions = shareOut(0.7, periods, random);
            Task[] tasks = run(periods, executions);
            for (int i = 0; i < tasks.length; i++) {
                Expect.between("seed " + seed + ", response of task " + i,
                        analyse(i, periods, executions, 0),
                        analyse(i, periods, executions, OVERHEAD), tasks[i].worstResponseNanos());
            }
        }
    }

    private static void meetsDeadlinesUpToFullLoad() throws InterruptedException {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            long[] periods = randomPeriods(random);
            boolean overloaded = seed % 4 == 3;
            long misses = Task.missesOf(
                    run(periods, shareOut(overloaded ? 1.15 : 0.97, periods, random)));
            Expect.same("seed " + seed + " misses deadlines", overloaded, misses > 0);
        }
    }
}
