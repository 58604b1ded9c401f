package takt;

import java.util.Collection;
import java.util.Locale;

/** Applications and their figures, as text for a person. */
final class ApplicationTable {
    private static final String HEADINGS =
            "NAME STATE BUDGET USED RATE ALLOCATED CYCLES THREADS MISSES";
    private static final String COLUMNS = "%-11s %8s %8s %9s %9s %7s %7s %7s%n";

    private ApplicationTable() {}

    static String of(Collection<Application> applications) {
        int width = "NAME".length();
        for (Application each : applications) {
            width = Math.max(width, each.name().length());
        }
        String row = "%-" + width + "s  " + COLUMNS;
        Object[] headings = HEADINGS.split(" ");
        StringBuilder table = new StringBuilder(String.format(row, headings));
        for (Application each : applications) {
            table.append(String.format(row, cellsOf(each)));
        }
        return table.toString();
    }

    private static Object[] cellsOf(Application application) {
        Application.State state = application.state();
        Application.Figures figures = application.figures();
        Budget budget = application.budget();
        String status =
                state == Application.State.EXITED ? "(" + application.exitStatus() + ")" : "";
        return new Object[] {
            application.name(),
            state.name().toLowerCase(Locale.ROOT) + status,
            rounded(budget.memory()),
            rounded(figures.heapSize() - figures.heapFree()),
            budget.rate() == Budget.UNLIMITED ? "-" : rounded(budget.rate()) + "/s",
            rounded(figures.allocated()),
            figures.collections(),
            figures.threads(),
            figures.deadlineMisses()
        };
    }

    private static String rounded(long bytes) {
        long kilobytes = (bytes + 512) >> 10;
        return kilobytes < 10 << 10 ? kilobytes + "k" : ((kilobytes + 512) >> 10) + "m";
    }
}
