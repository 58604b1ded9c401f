package javax.realtime;

import takt.internal.Scheduling;

/** Facts about the VM. */
public final class RealtimeSystem {
    /** Its latency is the longest pause that the calling thread has had so far. */
    private static final GarbageCollector COLLECTOR = new GarbageCollector() {
        @Override
        public RelativeTime getPreemptionLatency() {
            return RelativeTime.ofNanos(Scheduling.figure(Scheduling.LONGEST_PAUSE_NANOS));
        }
    };

    private RealtimeSystem() {}

    public static GarbageCollector currentGC() {
        return COLLECTOR;
    }
}
