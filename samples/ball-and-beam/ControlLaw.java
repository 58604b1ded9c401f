/** State feedback that rolls the ball to a reference position. */
final class ControlLaw {
    /** The closed loop has three poles at minus this many radians a second. */
    private static final double POLE = 3;

    private ControlLaw() {}

    static double motorSpeed(Beam.Reading reading, double reference) {
        double error = reading.position() - reference;
        double feedback = POLE * POLE * (POLE * error + 3 * reading.velocity());
        return feedback / Beam.ROLLING - 3 * POLE * reading.angle();
    }
}
