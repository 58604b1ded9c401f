package javax.realtime;

/** What a scheduler runs: a real-time thread or an event handler. */
public interface Schedulable extends Runnable {
    SchedulingParameters getSchedulingParameters();

    void setSchedulingParameters(SchedulingParameters scheduling);

    ReleaseParameters getReleaseParameters();

    void setReleaseParameters(ReleaseParameters release);

    MemoryParameters getMemoryParameters();

    void setMemoryParameters(MemoryParameters memory);

    ProcessingGroupParameters getProcessingGroupParameters();

    void setProcessingGroupParameters(ProcessingGroupParameters group);

    Scheduler getScheduler();

    void setScheduler(Scheduler scheduler);

    /** Adds this to the set that is analysed, and returns whether that set is feasible. */
    boolean addToFeasibility();

    /** The same, but leaves this out if it would make the set infeasible. */
    boolean addIfFeasible();

    /** Returns whether this was in the set. */
    boolean removeFromFeasibility();
}
