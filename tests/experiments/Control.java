import java.util.Arrays;
import takt.NoNonCriticalMemoryException;
import takt.PeriodicThread;

/** Controls the beam and logs each step. It carries on after an OutOfMemoryError. */
final class Control extends PeriodicThread {
    private final Settings settings;
    private final Beam beam = new Beam();
    private final Reference reference;
    private final Log log;

    volatile boolean holdsBall = true;

    /** Microseconds and micrometres in turn. */
    private final int[] path;

    private int pathLength;
    private long bestResponse = Long.MAX_VALUE;
    private long worstResponse;
    private long firstSampleTime;
    private long lastSampleTime;
    private long errorTime;
    private double squaredErrorIntegral;

    Control(Settings settings, long period, Reference reference, Log log) {
        super("controller", period);
        setPriority(9);
        this.settings = settings;
        this.reference = reference;
        this.log = log;
        path = new int[2 * settings.path()];
    }

    @Override
    protected void job() {
        holdsBall = beam.holdsBall();
        try {
            Beam.Reading reading = beam.read();
            beam.drive(ControlLaw.motorSpeed(reading, reference.position));
            noteError(reading.position() - reference.position);
            notePosition(reading.position());
            log(reading);
        } catch (OutOfMemoryError full) {
            // The next step may have better luck.
        }
        if (jobs() > 1) { // The first steps also move the beam through the start of the program.
            long response = System.nanoTime() - releaseTime();
            bestResponse = Math.min(bestResponse, response);
            worstResponse = Math.max(worstResponse, response);
        }
    }

    private void log(Beam.Reading reading) {
        if (!settings.noncritical()) {
            log.add(new Log.Entry(reading, settings.entry()));
            return;
        }
        try {
            log.add(new Log.Entry(reading, settings.entry()));
        } catch (NoNonCriticalMemoryException denied) {
            // The plot gets a gap.
        }
    }

    /** Weighted by time, because late steps come in bunches. */
    private void noteError(double error) {
        long now = System.nanoTime();
        if (jobs() == 0) {
            firstSampleTime = now;
        } else if (Reference.shouldBeReached(now - firstSampleTime)) {
            squaredErrorIntegral += error * error * (now - lastSampleTime);
            errorTime += now - lastSampleTime;
        }
        lastSampleTime = now;
    }

    private void notePosition(double position) {
        if (pathLength < path.length) {
            path[pathLength++] = (int) ((lastSampleTime - firstSampleTime) / 1000);
            path[pathLength++] = (int) (position * 1e6);
        }
    }

    String path() {
        return Arrays.toString(Arrays.copyOf(path, pathLength));
    }

    /** The root mean square in metres, over the times when the ball should have arrived. */
    double settledError() {
        return Math.sqrt(squaredErrorIntegral / Math.max(1, errorTime));
    }

    long jitter() {
        return worstResponse - bestResponse;
    }
}
