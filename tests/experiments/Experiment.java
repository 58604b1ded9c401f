import java.util.Arrays;
import java.util.Locale;
import takt.Memory;
import takt.PeriodicThread;

/**
 * The ball-and-beam system of Robertz's chapter 6: a controller, a reference generator and a user
 * interface. Its arguments are {@link Settings}, and it prints its figures as JSON.
 */
public final class Experiment {
    private static final long MS = 1_000_000;
    private static final long SECOND = 1000 * MS;

    private record Node(Node next) {}

    private static Node liveData;

    private Experiment() {}

    public static void main(String[] args) throws InterruptedException {
        Settings settings = Settings.parse(args);
        int[] hertz = settings.hertz();
        long phaseNanos = settings.seconds() * SECOND;
        for (int i = 0; i < settings.live(); i++) {
            liveData = new Node(liveData);
        }
        System.gc();

        Log log = new Log();
        Reference reference = new Reference(SECOND / hertz[0]);
        Control control = new Control(settings, SECOND / hertz[0], reference, log);
        Display display = new Display(settings, log);
        PeriodicThread[] threads = {control, reference, display};
        long[] cycleNanos = new long[hertz.length];
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);

        long start = System.nanoTime() + 50 * MS;
        for (PeriodicThread thread : threads) {
            thread.setFirstRelease(start);
            thread.start();
        }
        for (int phase = 0; phase < hertz.length; phase++) {
            control.setPeriod(SECOND / hertz[phase]);
            reference.setPeriod(SECOND / hertz[phase]);
            cycleNanos[phase] = watch(control, start + phase * phaseNanos, phaseNanos);
        }
        long end = System.nanoTime();
        long longestStarvation = display.longestStarvation(end);
        long drawn = display.drawn;
        for (PeriodicThread thread : threads) {
            thread.finish();
        }
        log.discard();
        liveData = null; // That leaves room for the report.
        for (PeriodicThread thread : threads) {
            thread.join();
        }
        Thread.currentThread().setPriority(Thread.NORM_PRIORITY);

        System.out.printf(Locale.ROOT, """
                {"seconds": %.1f, "ball_held": %b, "error_mm": %.1f, "jitter_ms": %.2f,
                 "starved_s": %.2f, "log_share": %.3f, "cycle_ms": %s, "path": %s}
                """,
                (double) (end - start) / SECOND, control.holdsBall, control.settledError() * 1000,
                (double) control.jitter() / MS, (double) longestStarvation / SECOND,
                (double) drawn / control.jobs(),
                Arrays.toString(Arrays.stream(cycleNanos).map(time -> time / MS).toArray()),
                control.path());
    }

    /** Waits out a phase, or until the ball drops. Returns the second half's mean cycle time. */
    private static long watch(Control control, long start, long length)
            throws InterruptedException {
        long sum = 0;
        long samples = 0;
        while (System.nanoTime() < start + length && control.holdsBall) {
            Thread.sleep(50);
            if (System.nanoTime() > start + length / 2) {
                sum += Memory.cycleNanos();
                samples++;
            }
        }
        return sum / Math.max(1, samples);
    }
}
