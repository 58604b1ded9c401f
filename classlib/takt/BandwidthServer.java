package takt;

import java.util.Objects;
import takt.internal.Areas;
import takt.internal.Scheduling;

/**
 * A constant-bandwidth server: its threads together run for at most a budget in each period,
 * however much they ask for. Under {@code --sched=edf} they compete with the server's deadline, and
 * under {@code --sched=fixed} with their own priorities. Under {@code --sched=os} it has no effect.
 */
public final class BandwidthServer {
    private final long server;

    /** A server lasts as long as its application, so make few and keep them. */
    public BandwidthServer(long budgetNanos, long periodNanos) {
        Areas.requireOwn(this);
        PeriodicThread.checkTime("budget", budgetNanos);
        PeriodicThread.checkTime("period", periodNanos);
        if (budgetNanos > periodNanos) {
            throw new IllegalArgumentException(
                    "budget of " + budgetNanos + " ns exceeds period of " + periodNanos + " ns");
        }
        server = Scheduling.newServer(budgetNanos, periodNanos);
    }

    /** Moves a thread, started or not, into this server. Threads that it starts do not follow. */
    public void add(Thread thread) {
        Scheduling.setServer(Objects.requireNonNull(thread, "thread"), server);
    }

    /** Takes a thread out of whichever server it is in. */
    public static void detach(Thread thread) {
        Scheduling.setServer(Objects.requireNonNull(thread, "thread"), 0);
    }
}
