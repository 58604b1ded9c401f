import takt.PeriodicThread;

/** The user interface, at the lowest priority. It draws the entries that are waiting. */
final class Display extends PeriodicThread {
    private static final long PERIOD = 200_000_000;
    private static final long DEADLINE = 1_000_000_000;
    private static final int JOBS_PER_BURST = 5;

    private final Settings settings;
    private final Log log;
    private byte[] plot = new byte[64];

    volatile long drawn;
    private volatile long lastProgress;
    private volatile long longestStarvation;

    Display(Settings settings, Log log) {
        super("user interface", PERIOD);
        setPriority(MIN_PRIORITY);
        setDeadline(DEADLINE);
        this.settings = settings;
        this.log = log;
    }

    @Override
    protected void job() {
        if (jobs() == 0) {
            lastProgress = releaseTime();
        }
        if (settings.burst() > 0 && jobs() % JOBS_PER_BURST == 1) {
            synchronized (log) {
                plot = new byte[settings.burst()];
            }
        }
        noteProgress();
        for (Log.Entry entry; (entry = log.take()) != null; ) {
            draw(entry);
            drawn++;
            noteProgress();
        }
    }

    private void draw(Log.Entry entry) {
        byte shade = (byte) (entry.reading.position() / Beam.HALF_LENGTH * Byte.MAX_VALUE);
        for (int pixel = settings.pixels(); pixel > 0; pixel--) {
            plot[pixel % plot.length] = shade;
        }
    }

    private void noteProgress() {
        long now = System.nanoTime();
        longestStarvation = longestStarvation(now);
        lastProgress = now;
    }

    /** The longest time in which it has drawn nothing and started no job. */
    long longestStarvation(long now) {
        return Math.max(longestStarvation, now - lastProgress);
    }
}
