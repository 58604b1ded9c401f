/** Keeps the ball at the reference. That is critical; logging what it did is not. */
final class Controller extends PeriodicThread {
    private static final int PERIOD_MILLIS = 5;

    private final Beam beam;
    private final ReferenceGenerator generator;
    private final Logger logger;
    private final boolean criticalLogging;

    int steps;
    int droppedEntries;
    double lastError;

    Controller(Beam beam, ReferenceGenerator generator, Logger logger, boolean criticalLogging) {
        super("controller", MAX_PRIORITY, PERIOD_MILLIS);
        this.beam = beam;
        this.generator = generator;
        this.logger = logger;
        this.criticalLogging = criticalLogging;
    }

    @Override
    void step() {
        Beam.Reading reading = beam.read(); // This allocation must never fail.
        double reference = generator.reference();
        lastError = reading.position() - reference;
        beam.drive(ControlLaw.motorSpeed(reading, reference));
        steps++;

        if (criticalLogging) {
            logger.add(new LogEntry(reference, reading));
        } else {
            try {
                logger.add(new LogEntry(reference, reading));
            } catch (NoNonCriticalMemoryException denied) {
                droppedEntries++;
            }
        }
    }
}
