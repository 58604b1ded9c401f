import takt.Application;
import takt.ApplicationBuilder;
import takt.Budget;

/** Starts the parts of a test as applications. A part is a nested class with a main method. */
final class Apps {
    static final long K = 1024;
    static final long M = K * K;
    static final long MILLISECOND = 1_000_000;
    static final long SECOND = 1000 * MILLISECOND;

    static {
        // Applications that spin would keep a failed test from ending.
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            System.err.print("in " + Application.currentName() + ": ");
            thrown.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
    }

    private Apps() {}

    static ApplicationBuilder plan(Class<?> part, String... arguments) {
        return Application.builder(part.getSimpleName(), part.getName())
                .arguments(arguments)
                .budget(new Budget(M));
    }

    static Application start(Class<?> part, String... arguments) {
        return plan(part, arguments).start();
    }

    /** The part checks itself. */
    static void run(Class<?> part, String... arguments) throws InterruptedException {
        succeeds(start(part, arguments));
    }

    static void succeeds(Application application) throws InterruptedException {
        Must.hold(application + " ends", application.awaitEnd(40 * SECOND));
        Must.equal(application + "'s failure", null, application.failure());
        Must.equal(application + "'s exit status", 0, application.exitStatus());
    }

    static void stop(Application application) throws InterruptedException {
        Must.equal(application + "'s state", Application.State.RUNNING, application.state());
        application.stop();
        Must.equal(application + "'s status", Application.STOPPED_STATUS, application.awaitEnd());
        Must.equal(application + " after its stop", Application.State.STOPPED, application.state());
    }

    static void sleepForever() throws InterruptedException {
        Thread.sleep(Long.MAX_VALUE);
    }
}
