import takt.PeriodicThread;

/** Says where the ball should be: left and right of the middle in turn. */
final class Reference extends PeriodicThread {
    private static final long NANOS_ON_EACH_SIDE = 3_000_000_000L;
    private static final double AMPLITUDE = 0.15;

    volatile double position;

    private long firstRelease;

    Reference(long period) {
        super("reference generator", period);
        setPriority(8);
    }

    /** The ball is given the first two thirds of each side to roll there. */
    static boolean shouldBeReached(long elapsed) {
        return elapsed % NANOS_ON_EACH_SIDE > NANOS_ON_EACH_SIDE * 2 / 3;
    }

    @Override
    protected void job() {
        if (jobs() == 0) {
            firstRelease = releaseTime();
        }
        long side = (releaseTime() - firstRelease) / NANOS_ON_EACH_SIDE;
        position = side % 2 == 0 ? AMPLITUDE : -AMPLITUDE;
    }
}
