/** What the controller tells the player. These lie in common immortal memory, and are reused. */
final class Reading {
    static final String QUEUE_NAME = "readings";

    int step;
    double speed;
    boolean isLast;
}
