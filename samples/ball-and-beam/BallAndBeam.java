import java.util.List;

/**
 * A control system whose log grows faster than it is read. In a small heap, critical logging uses
 * up the memory and kills the controller; non-critical logging costs only some of the log.
 *
 * <p>The exit status is 0 if control held, 1 if it was lost, and 2 after a wrong call.
 */
public final class BallAndBeam {
    private static final List<String> MODES = List.of("critical", "non-critical");
    private static final int RUN_MILLIS = 8500;
    private static final int WATCH_MILLIS = 50;

    private BallAndBeam() {}

    public static void main(String[] args) throws InterruptedException {
        boolean plot = args.length == 2 && args[1].equals("plot");
        if (args.length != (plot ? 2 : 1) || !MODES.contains(args[0])) {
            System.err.println("usage: BallAndBeam critical|non-critical [plot]");
            System.exit(2);
        }
        Beam beam = new Beam();
        Logger logger = new Logger(plot);
        ReferenceGenerator generator = new ReferenceGenerator();
        Controller controller = new Controller(beam, generator, logger, args[0].equals("critical"));
        PeriodicThread[] threads = {logger, generator, controller};

        long millis = run(threads, beam);
        int backlog = logger.discardBacklog(); // That leaves room for the report.

        boolean held = beam.holdsBall();
        String ending = held ? "is still on the beam" : "fell off the beam";
        for (PeriodicThread thread : threads) {
            if (thread.ranOutOfMemory()) {
                System.out.println("The " + thread.getName() + " died of OutOfMemoryError.");
                held = false;
            }
        }
        System.out.println("The ball " + ending + " after " + millis / 100 / 10.0 + " s and "
                + controller.steps + " control steps.");
        if (held) {
            long millimetres = Math.round(Math.abs(controller.lastError) * 1000);
            System.out.println("It lies " + millimetres + " mm from its reference.");
        }
        System.out.println("Log entries: " + logger.drawnEntries + " drawn, " + backlog
                + " waiting, " + controller.droppedEntries + " dropped.");
        System.exit(held ? 0 : 1);
    }

    /** Returns how long the ball stayed on. It allocates nothing once the threads have started. */
    private static long run(PeriodicThread[] threads, Beam beam) throws InterruptedException {
        long start = System.nanoTime();
        for (Thread thread : threads) {
            thread.start();
        }
        long millis = 0;
        while (millis < RUN_MILLIS && beam.holdsBall()) {
            Thread.sleep(WATCH_MILLIS);
            millis = (System.nanoTime() - start) / 1_000_000;
        }
        for (PeriodicThread thread : threads) {
            thread.finish();
        }
        return millis;
    }
}
