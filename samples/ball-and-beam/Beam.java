/**
 * The simulated process: a ball rolls on a beam that a motor tilts. It moves on in real time, so
 * when the controller is late or dead, the motor keeps its last speed and the ball falls off.
 */
final class Beam {
    /** In metres, from the middle of the beam to either end. */
    static final double HALF_LENGTH = 0.5;

    /** A rolling ball accelerates at 5/7 of gravity, times the sine of the slope. */
    static final double ROLLING = 9.81 * 5 / 7;

    private static final double TOP_MOTOR_SPEED = 0.5;
    private static final long STEP_NANOS = 1_000_000;
    private static final double STEP_SECONDS = STEP_NANOS / 1e9;

    /** What the sensors give, in metres, metres a second and radians. */
    record Reading(double position, double velocity, double angle) {}

    private long time = System.nanoTime();
    private double position;
    private double velocity;
    private double angle;
    private double motorSpeed;

    synchronized Reading read() {
        catchUp();
        return new Reading(position, velocity, angle);
    }

    /** The speed is in radians a second. */
    synchronized void drive(double speed) {
        catchUp();
        motorSpeed = Math.max(-TOP_MOTOR_SPEED, Math.min(TOP_MOTOR_SPEED, speed));
    }

    synchronized boolean holdsBall() {
        catchUp();
        return Math.abs(position) <= HALF_LENGTH;
    }

    private void catchUp() {
        long now = System.nanoTime();
        for (; now - time >= STEP_NANOS && Math.abs(position) <= HALF_LENGTH; time += STEP_NANOS) {
            angle += motorSpeed * STEP_SECONDS;
            velocity -= ROLLING * Math.sin(angle) * STEP_SECONDS;
            position += velocity * STEP_SECONDS;
        }
    }
}
