/** One step of the controller, with the path that the ball would take if the beam stood still. */
final class LogEntry {
    private static final int FORECAST_POINTS = 100;
    private static final double FORECAST_STEP_SECONDS = 0.005;

    final double reference;
    final double[] forecast = new double[FORECAST_POINTS];

    LogEntry(double reference, Beam.Reading reading) {
        this.reference = reference;
        double acceleration = -Beam.ROLLING * Math.sin(reading.angle());
        for (int i = 0; i < forecast.length; i++) {
            double time = i * FORECAST_STEP_SECONDS;
            double meanVelocity = reading.velocity() + acceleration * time / 2;
            forecast[i] = reading.position() + meanVelocity * time;
        }
    }
}
