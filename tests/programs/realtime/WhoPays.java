// oracle: none
// takt: --clock=virtual -Xmx6m -Dleast=0 -Dmost=0
// takt: --clock=virtual -Xmx6m -Dleast=0 -Dmost=0 --sched=edf
// takt: --clock=virtual -Xmx6m -Dleast=0.15 -Dmost=0.45 --gc-schedule=semi-concurrent
// takt: --clock=virtual -Xmx6m -Dleast=0.15 -Dmost=0.45 --gc-schedule=semi-concurrent --sched=edf
// takt: --clock=virtual -Xmx6m -Dleast=0.95 -Dmost=1 --gc-schedule=allocation
// takt: --clock=virtual -Xmx6m -Dleast=0.95 -Dmost=1 --gc-schedule=allocation --sched=edf
import takt.Memory;

/**
 * An ordinary thread makes a quarter of the garbage and an urgent one the rest. The ordinary one
 * does none of the work when time-triggered, its own share when semi-concurrent, and all of it
 * when allocation-triggered. The urgent one never pays, and is served even when it is alone.
 * An own share comes to more than a quarter, as it is paid in advance and in whole steps.
 */
public class WhoPays {
    private static final long PERIOD = 5 * Time.MS;
    private static final int JOBS = 2000;

    private static final class Allocator implements Runnable {
        private final Garbage garbage = new Garbage(12_000);
        private final int objects;
        private long longestPause;

        Allocator(int objects) {
            this.objects = objects;
        }

        @Override
        public void run() {
            garbage.make(objects);
            longestPause = Memory.longestPauseNanos();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Allocator urgent = new Allocator(120);
        Allocator ordinary = new Allocator(40);
        Task first = new Task("urgent", 9, PERIOD, urgent).limitedTo(JOBS);
        Task second = new Task("ordinary", 3, PERIOD, ordinary).limitedTo(JOBS);
        first.setFirstRelease(Time.soon());
        second.setFirstRelease(Time.soon() + PERIOD / 2);
        Task.run(first, second);
        Expect.between("cycles", 15, 40, Memory.cycles());
        Expect.between("the ordinary thread's part of the work",
                Double.parseDouble(System.getProperty("least")),
                Double.parseDouble(System.getProperty("most")),
                (double) Memory.mutatorWorkNanos() / Memory.workNanos());
        Expect.count("the urgent thread's longest pause", 0, urgent.longestPause);

        long cycles = Memory.cycles();
        Task alone = new Task("alone", 9, PERIOD, urgent).limitedTo(JOBS);
        Task.run(alone);
        Expect.between("cycles for it alone", 10, 30, Memory.cycles() - cycles);
        Expect.count("its longest pause", 0, urgent.longestPause);
        Expect.count("misses", 0, Task.missesOf(first, second, alone));
        Expect.count("panics", 0, Memory.panics());
    }
}
