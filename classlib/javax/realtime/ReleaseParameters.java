package javax.realtime;

/**
 * The cost and deadline of each release. A time counts with the value that it had when it was set;
 * changing the time object afterwards has no effect until it is set again.
 */
public abstract class ReleaseParameters implements Cloneable {
    private RelativeTime cost;
    private RelativeTime deadline;

    volatile AsyncEventHandler overrunHandler;
    volatile AsyncEventHandler missHandler;

    /** 0 for no limit. */
    volatile long costNanos;

    /** 0 for the default. */
    private volatile long deadlineNanos;

    /** Whether a schedulable has taken this object, and so must hear of changes. */
    volatile boolean used;

    protected ReleaseParameters() {
        this(null, null, null, null);
    }

    protected ReleaseParameters(
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        storeCost(cost);
        storeDeadline(deadline);
        this.overrunHandler = overrunHandler;
        this.missHandler = missHandler;
    }

    private void storeCost(RelativeTime time) {
        cost = Arguments.notNegative(time, "cost");
        costNanos = time == null ? 0 : time.toNanos();
    }

    private void storeDeadline(RelativeTime time) {
        long nanos = time == null ? 0 : Arguments.positive(time, "deadline");
        deadline = time;
        deadlineNanos = nanos;
    }

    final void changed() {
        if (used) {
            RealtimeRole.parametersChanged(this);
        }
    }

    /** The least time between two releases, which is also the default deadline; 0 if none. */
    long spacingNanos() {
        return 0;
    }

    /** RelativeTime.LONGEST if there is none. */
    final long deadlineNanos() {
        long nanos = deadlineNanos != 0 ? deadlineNanos : spacingNanos();
        return nanos != 0 ? nanos : RelativeTime.LONGEST;
    }

    public RelativeTime getCost() {
        return cost != null ? cost : new RelativeTime();
    }

    public RelativeTime getDeadline() {
        if (deadline != null) {
            return deadline;
        }
        long spacing = spacingNanos();
        return spacing != 0
                ? RelativeTime.ofNanos(spacing)
                : new RelativeTime(Long.MAX_VALUE, HighResolutionTime.NANOS_PER_MILLI - 1);
    }

    public AsyncEventHandler getCostOverrunHandler() {
        return overrunHandler;
    }

    public AsyncEventHandler getDeadlineMissHandler() {
        return missHandler;
    }

    public void setCost(RelativeTime cost) {
        storeCost(cost);
        changed();
    }

    public void setDeadline(RelativeTime deadline) {
        storeDeadline(deadline);
        changed();
    }

    public void setCostOverrunHandler(AsyncEventHandler handler) {
        overrunHandler = handler;
        changed();
    }

    public void setDeadlineMissHandler(AsyncEventHandler handler) {
        missHandler = handler;
        changed();
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
