package takt;

import takt.internal.Applications;
import takt.internal.ServiceThread;

/** The first application's daemon that clears up after each other one. */
final class Supervisor extends ServiceThread {
    /** Made in advance, as it is for when the heap is full. */
    static final String UNKNOWN_FAILURE = "its main method could not be started";

    /** Under the pool's lock. */
    private static boolean started;

    private Supervisor() {
        super("Application supervisor");
        setPriority(MAX_PRIORITY);
    }

    static void ensureStarted() {
        if (!started) {
            new Supervisor().start();
            started = true;
        }
    }

    @Override
    public void run() {
        while (true) {
            int number = Applications.awaitEnded();
            try {
                BudgetPool.release(number);
            } catch (OutOfMemoryError whileOffering) {
                // What is free stays in the pool, and is offered when the next one ends.
            } finally {
                Applications.dismiss();
            }
        }
    }
}
