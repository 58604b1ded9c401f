package javax.realtime;

/** What a program may know about the collector. */
public abstract class GarbageCollector {
    public GarbageCollector() {}

    public abstract RelativeTime getPreemptionLatency();
}
