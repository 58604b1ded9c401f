// oracle: none
// takt: --clock=virtual -Xmx512k --gc=mark-compact --gc-priority=25
// takt: --clock=virtual -Xmx512k --gc=treadmill --gc-priority=25
// takt: --clock=virtual -Xmx512k --gc=copying --gc-priority=25
// takt: --clock=virtual -Xmx512k --gc-schedule=allocation --gc-priority=38
// takt: --clock=virtual -Xmx512k --gc-schedule=tax-and-spend
// takt: --clock=virtual -Xmx512k --gc-schedule=server
// takt: --clock=virtual -Xmx512k --sched=edf
// takt: --clock=virtual -Xmx512k
import javax.realtime.AbsoluteTime;
import javax.realtime.Clock;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeSystem;
import javax.realtime.RelativeTime;
import takt.Memory;

/**
 * A no-heap thread suffers no collector delay while another thread floods the heap until it panics,
 * even where the collector's priority is above its own.
 */
public class Flood {
    private static final int JOBS = 200;
    private static final long PERIOD = 1_000_000;

    /** Time is counted in whole basic blocks, so any running thread shifts a release a little. */
    private static final long ONE_BLOCK = 1000;

    private static volatile boolean finished;
    private static long worstResponse;

    private static final class Controller extends NoHeapRealtimeThread {
        private final LTMemory scratch = new LTMemory(8192);
        private final AbsoluteTime release = Tasks.fromNow(1);
        private final AbsoluteTime now = new AbsoluteTime();
        private final RelativeTime response = new RelativeTime();

        private final Runnable job = () -> {
            Object[] chain = null;
            for (int i = 0; i < 100; i++) {
                chain = new Object[] {chain};
            }
        };

        Controller() {
            super(new PriorityParameters(Tasks.MIDDLE), ImmortalMemory.instance());
            setReleaseParameters(new PeriodicParameters(release, Tasks.ms(1)));
        }

        @Override
        public void run() {
            worstResponse = 0;
            for (int i = 0; i < JOBS; i++) {
                scratch.enter(job);
                Clock.getRealtimeClock().getTime(now).subtract(release, response);
                long nanos = response.getMilliseconds() * PERIOD + response.getNanoseconds();
                worstResponse = i == 0 ? 0 : Math.max(worstResponse, nanos);
                release.add(1, 0, release);
                Check.that("no miss", waitForNextPeriod());
            }
            Check.same(Tasks.ms(0), RealtimeSystem.currentGC().getPreemptionLatency());
            finished = true;
        }
    }

    /** Fills the heap with live objects, drops them, and starts again. */
    private static void flood() {
        Object[] chain = null;
        while (!finished) {
            try {
                Object[] link = new Object[200];
                link[0] = chain;
                chain = link;
            } catch (OutOfMemoryError full) {
                chain = null;
            }
        }
    }

    public static void main(String[] arguments) {
        Check.rule("a flooded heap does not delay a no-heap thread", () -> {
            Tasks.immortally(() -> Tasks.run(new Controller()));
            long alone = worstResponse;
            finished = false;
            Tasks.immortally(() -> new Controller().start());
            flood();
            System.out.println("worst response " + alone + " ns alone, " + worstResponse
                    + " ns beside " + Memory.cycles() + " cycles and "
                    + Memory.panics() + " panics");
            Check.that("the collector was in trouble", Memory.cycles() > 5 && Memory.panics() > 0);
            Check.that("as quick as alone", worstResponse <= alone + ONE_BLOCK);
        });
    }
}
