import java.io.IOException;
import java.util.LinkedList;
import java.util.Queue;
import takt.Memory;
import takt.NoNonCriticalMemoryException;
import takt.PeriodicThread;

/**
 * Ball-and-beam for HOURS on the virtual clock, in slow motion: the process and the periods are 100
 * times slower than the sample's, so a week has 1.2 million control steps. Log entries are larger,
 * so that it still allocates over 2^32 bytes. For five minutes the logger lags, so the heap fills
 * and entries are denied; for the next five it catches up.
 */
public final class Week {
    private static final long PERIOD_NANOS = 500_000_000;
    private static final double PROCESS_SECONDS_PER_PERIOD = 0.005;
    private static final long STEPS_PER_PHASE = 600;
    private static final int STEPS_PER_DRAWING = 8;
    private static final int FORECAST_POINTS = 640;

    private record Entry(long step, double[] forecast) {}

    private static final Queue<Entry> backlog = new LinkedList<>();
    private static volatile boolean logging = true;

    /** A late job, a fallen ball and a damaged entry are faults. */
    private abstract static class Task extends PeriodicThread {
        volatile long longestPause;
        volatile long faults;

        Task(String name, int priority, long periodNanos) {
            super(name, periodNanos);
            setPriority(priority);
            setDaemon(true);
        }

        abstract void step();

        @Override
        protected void job() {
            // The most urgent task starts late only if it waits for a step of the collector.
            long delay = getPriority() == MAX_PRIORITY ? System.nanoTime() - releaseTime() : 0;
            longestPause = Math.max(longestPause, Math.max(delay, Memory.longestPauseNanos()));
            step();
        }
    }

    private static final class Controller extends Task {
        private Beam.Reading state = new Beam.Reading(0, 0, 0);

        Controller() {
            super("controller", MAX_PRIORITY, PERIOD_NANOS);
        }

        @Override
        void step() {
            double reference = jobs() / 1000 % 2 == 0 ? 0.2 : -0.2;
            double time = PROCESS_SECONDS_PER_PERIOD;
            double angle = state.angle() + ControlLaw.motorSpeed(state, reference) * time;
            double velocity = state.velocity() - Beam.ROLLING * Math.sin(angle) * time;
            state = new Beam.Reading(state.position() + velocity * time, velocity, angle);
            if (!(Math.abs(state.position()) <= Beam.HALF_LENGTH))
                faults++;
            try {
                double[] forecast = new double[FORECAST_POINTS];
                forecast[0] = forecast[FORECAST_POINTS - 1] = jobs();
                synchronized (backlog) {
                    if (logging)
                        backlog.add(new Entry(jobs(), forecast));
                }
            } catch (NoNonCriticalMemoryException denied) {
                // The statistics count it.
            }
        }
    }

    private static final class Logger extends Task {
        Logger() {
            super("logger", MIN_PRIORITY, STEPS_PER_DRAWING * PERIOD_NANOS);
        }

        @Override
        void step() {
            boolean lags = jobs() * STEPS_PER_DRAWING / STEPS_PER_PHASE % 2 == 0;
            for (int i = lags ? STEPS_PER_DRAWING / 2 : STEPS_PER_DRAWING * 2; i > 0; i--) {
                Entry entry;
                synchronized (backlog) {
                    entry = backlog.poll();
                }
                if (entry == null)
                    return;
                double[] forecast = entry.forecast();
                if (forecast[0] != entry.step() || forecast[FORECAST_POINTS - 1] != entry.step())
                    faults++;
            }
        }
    }

    private Week() {}

    public static void main(String[] args) throws InterruptedException, IOException {
        long intervalMillis = Long.parseLong(args[0]) * 3_600_000 / Sample.INTERVALS;
        Task controller = new Controller();
        Task logger = new Logger();
        controller.start();
        logger.start();
        for (int i = 0; i < Sample.INTERVALS; i++) {
            Thread.sleep(intervalMillis);
            logging = false;
            synchronized (backlog) {
                backlog.clear();
            }
            Sample.print(controller.jobs(), Math.max(controller.longestPause, logger.longestPause),
                    controller.faults + logger.faults + controller.misses() + Memory.panics());
            logging = true;
        }
    }
}
