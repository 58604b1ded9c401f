/** Says where the ball should be: a square wave, left and right of the middle in turn. */
final class ReferenceGenerator extends PeriodicThread {
    private static final int PERIOD_MILLIS = 20;
    private static final int STEPS_ON_EACH_SIDE = 3000 / PERIOD_MILLIS;
    private static final double AMPLITUDE = 0.15;

    private int steps;
    private volatile double reference;

    ReferenceGenerator() {
        super("reference generator", 8, PERIOD_MILLIS);
    }

    double reference() {
        return reference;
    }

    @Override
    void step() {
        reference = steps++ / STEPS_ON_EACH_SIDE % 2 == 0 ? AMPLITUDE : -AMPLITUDE;
    }
}
