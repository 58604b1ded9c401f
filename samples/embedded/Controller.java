import takt.NoNonCriticalMemoryException;

/** Holds an oven at its set point, and keeps a history of readings while memory allows. */
public final class Controller {
    private static final double GAIN = 0.08;
    private static final double INTEGRAL_GAIN = 0.004;

    private record Reading(int step, double celsius) {}

    private final Reading[] history = new Reading[64];
    private double setPoint;
    private double integral;
    private int steps;

    /** The host implements these two in C. */
    private static native double readCelsius();

    private static native void setHeater(double power);

    public void setTarget(double celsius) {
        if (celsius > 300) {
            throw new IllegalArgumentException("the oven would melt");
        }
        setPoint = celsius;
    }

    /** The mean of the latest readings. */
    public double recentMean() {
        double sum = 0;
        int count = 0;
        for (Reading reading : history) {
            if (reading != null) {
                sum += reading.celsius();
                count++;
            }
        }
        return sum / count;
    }

    /** The host calls this once in each turn of its loop. */
    public void step() {
        steps++;
        double celsius = readCelsius();
        double error = setPoint - celsius;
        integral = limit(integral + INTEGRAL_GAIN * error);
        setHeater(limit(GAIN * error + integral));
        try {
            history[steps % history.length] = new Reading(steps, celsius);
        } catch (NoNonCriticalMemoryException denied) {
            // The history has a gap, and the oven is still under control.
        }
    }

    private static double limit(double power) {
        return power < 0 ? 0 : power > 1 ? 1 : power;
    }
}
