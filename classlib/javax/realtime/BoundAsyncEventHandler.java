package javax.realtime;

/** A handler with a thread of its own, so that no release has to find or start one. */
public class BoundAsyncEventHandler extends AsyncEventHandler {
    public BoundAsyncEventHandler() {
        this(null, null, null, null, null, false, null);
    }

    public BoundAsyncEventHandler(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean nonheap,
            Runnable logic) {
        super(scheduling, release, memory, area, group, nonheap, logic);
        settings.holdings().bindThread();
    }
}
