import java.util.Arrays;
import java.util.LinkedList;
import java.util.Queue;

/** Draws log entries, but more slowly than the controller makes them, so they pile up. */
final class Logger extends PeriodicThread {
    private static final int PERIOD_MILLIS = 20;
    private static final int COLUMNS = 72;

    private final Queue<LogEntry> backlog = new LinkedList<>();
    private final char[] row = new char[COLUMNS];
    private final boolean visible;

    int drawnEntries;

    Logger(boolean visible) {
        super("logger", MIN_PRIORITY, PERIOD_MILLIS);
        this.visible = visible;
    }

    synchronized void add(LogEntry entry) {
        backlog.add(entry);
    }

    /** Returns the number of entries that were waiting. */
    synchronized int discardBacklog() {
        int count = backlog.size();
        backlog.clear();
        return count;
    }

    private synchronized LogEntry take() {
        return backlog.poll();
    }

    @Override
    void step() {
        LogEntry entry = take();
        if (entry == null) {
            return;
        }
        Arrays.fill(row, ' ');
        for (double position : entry.forecast) {
            mark(position, '.');
        }
        mark(entry.reference, '|');
        mark(entry.forecast[0], 'O');
        if (visible) {
            System.out.println(row);
        }
        drawnEntries++;
    }

    private void mark(double position, char symbol) {
        int column = (int) ((position / Beam.HALF_LENGTH + 1) / 2 * COLUMNS);
        if (column >= 0 && column < COLUMNS) {
            row[column] = symbol;
        }
    }
}
