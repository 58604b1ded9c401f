package javax.realtime;

/** A real-time thread that cannot touch the heap, and so never waits for the collector. */
public class NoHeapRealtimeThread extends RealtimeThread {
    public NoHeapRealtimeThread(SchedulingParameters scheduling, MemoryArea area) {
        this(scheduling, null, null, area, null, null);
    }

    public NoHeapRealtimeThread(
            SchedulingParameters scheduling, ReleaseParameters release, MemoryArea area) {
        this(scheduling, release, null, area, null, null);
    }

    public NoHeapRealtimeThread(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            Runnable logic) {
        super(new Settings(scheduling, release, memory, required(area), group, true, logic),
                nextName());
    }

    private static MemoryArea required(MemoryArea area) {
        return Arguments.required(area, "the memory area of a no-heap thread");
    }
}
