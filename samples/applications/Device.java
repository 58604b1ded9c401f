import java.util.List;
import takt.Application;
import takt.Budget;
import takt.BudgetPool;

/** Runs three applications, each on another collector. device.txt does the same by commands. */
public final class Device {
    private static final long MEGABYTE = 1 << 20;

    private Device() {}

    public static void main(String[] args) throws InterruptedException {
        BudgetPool.resize(new Budget(6 * MEGABYTE));
        Application player =
                Application.builder("player", "Player")
                        .collector("copying")
                        .budget(new Budget(2 * MEGABYTE), new Budget(5 * MEGABYTE))
                        .start();
        Application controller =
                Application.builder("controller", "Controller")
                        .collector("treadmill")
                        .budget(new Budget(MEGABYTE))
                        .start();
        Thread.sleep(500);
        // The pool is used up, so the player has to give back. It regains that after the leak.
        Application leaker =
                Application.builder("leaker", "Leaker")
                        .collector("mark-compact")
                        .budget(new Budget(2 * MEGABYTE))
                        .start();

        List<Application> all = List.of(player, controller, leaker);
        for (Application each : all) {
            each.awaitEnd();
        }
        for (Application each : all) {
            Application.Figures figures = each.figures();
            System.out.printf(
                    "%-10s ended with status %d after %d collections and %d deadline misses%n",
                    each, each.exitStatus(), figures.collections(), figures.deadlineMisses());
        }
    }
}
