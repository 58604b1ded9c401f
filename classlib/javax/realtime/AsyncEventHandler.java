package javax.realtime;

/** Code that runs once for each firing of its events, at its own priority. */
public class AsyncEventHandler implements Schedulable {
    final Settings settings;
    final HandlerReleases releases;
    volatile boolean daemon = true;

    /** To how many events it is attached, under Releases.LOCK. */
    volatile int attachments;

    public AsyncEventHandler() {
        this(false, null);
    }

    public AsyncEventHandler(Runnable logic) {
        this(false, logic);
    }

    public AsyncEventHandler(boolean nonheap) {
        this(nonheap, null);
    }

    public AsyncEventHandler(boolean nonheap, Runnable logic) {
        this(null, null, null, null, null, nonheap, logic);
    }

    public AsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            Runnable logic) {
        this(scheduling, release, memory, area, group, false, logic);
    }

    public AsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean nonheap) {
        this(scheduling, release, memory, area, group, nonheap, null);
    }

    public AsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean nonheap,
            Runnable logic) {
        settings = new Settings(scheduling, release, memory, area, group, nonheap, logic);
        releases = new HandlerReleases(this);
        HandlerThread.provideFirst();
    }

    public void handleAsyncEvent() {
        if (settings.logic != null) {
            settings.logic.run();
        }
    }

    /** Works off the fire count on the calling thread. The scheduler has no need of it. */
    @Override
    public final void run() {
        while (releases.changeCount(-1) > 0) {
            handleAsyncEvent();
        }
    }

    /** The program does not end while a handler that is no daemon is released or on a timer. */
    public final void setDaemon(boolean on) {
        if (attachments > 0) {
            throw new IllegalThreadStateException("the handler is attached to an event");
        }
        daemon = on;
    }

    public final boolean isDaemon() {
        return daemon;
    }

    protected int getPendingFireCount() {
        return releases.changeCount(0);
    }

    protected int getAndClearPendingFireCount() {
        return releases.changeCount(-Integer.MAX_VALUE);
    }

    protected int getAndDecrementPendingFireCount() {
        return releases.changeCount(-1);
    }

    protected int getAndIncrementPendingFireCount() {
        return releases.changeCount(1);
    }

    @Override
    public SchedulingParameters getSchedulingParameters() {
        return settings.scheduling;
    }

    @Override
    public void setSchedulingParameters(SchedulingParameters scheduling) {
        settings.setScheduling(scheduling);
    }

    @Override
    public ReleaseParameters getReleaseParameters() {
        return settings.release;
    }

    @Override
    public void setReleaseParameters(ReleaseParameters release) {
        settings.setRelease(release);
    }

    @Override
    public MemoryParameters getMemoryParameters() {
        return settings.memory;
    }

    @Override
    public void setMemoryParameters(MemoryParameters memory) {
        settings.setMemory(memory);
    }

    @Override
    public ProcessingGroupParameters getProcessingGroupParameters() {
        return settings.group;
    }

    @Override
    public void setProcessingGroupParameters(ProcessingGroupParameters group) {
        settings.setGroup(group);
    }

    @Override
    public Scheduler getScheduler() {
        return settings.scheduler();
    }

    @Override
    public void setScheduler(Scheduler scheduler) {
        settings.setScheduler(scheduler);
    }

    @Override
    public boolean addToFeasibility() {
        return settings.addToFeasibility(false);
    }

    @Override
    public boolean addIfFeasible() {
        return settings.addToFeasibility(true);
    }

    @Override
    public boolean removeFromFeasibility() {
        return FeasibilitySet.setMember(settings, false);
    }

    public MemoryArea getMemoryArea() {
        return settings.memoryArea();
    }
}
