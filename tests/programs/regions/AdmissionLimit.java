// oracle: none
// takt: --clock=virtual -Xmx4m --reserve=1m --gc-schedule=time-triggered --gc-cycle=10s
// stress: no
import takt.Memory;

/** Admission follows section 5.4.4 of the thesis. All of this happens within one cycle. */
public class AdmissionLimit {
    static final long KB = 1024;
    static final long BUFFER = 64 * KB;

    public static void main(String[] args) throws InterruptedException {
        criticalAllocationUsesUpTheReserve();
        Pace.start(Thread.MAX_PRIORITY, AdmissionLimit::criticalAllocationUsesUpTheReserve).join();
        Log log = new Log(1000);
        nonCriticalAllocationLeavesTheLimit(log);
        deniedAtTheLimit(log);
        criticalAllocationGoesOnBelowTheLimit(log);
        Check.equal(0, Memory.panics(), "panics");
    }

    static void criticalAllocationUsesUpTheReserve() {
        long limit = Memory.nonCriticalLimit();
        long allocated = Memory.allocatedBytes();
        Probe.churn(200 * KB);
        long used = Memory.allocatedBytes() - allocated;
        Check.between(200 * KB - BUFFER, 200 * KB + BUFFER, used, "bytes allocated");
        Check.equal(limit - used, Memory.nonCriticalLimit(), "the limit");
    }

    static void nonCriticalAllocationLeavesTheLimit(Log log) {
        long limit = Memory.nonCriticalLimit();
        while (log.bytes() < 500 * KB) {
            Check.that(log.add(), "granted above the limit");
        }
        Check.between(limit - BUFFER, limit + BUFFER, Memory.nonCriticalLimit(), "the limit");
    }

    static void deniedAtTheLimit(Log log) {
        log.fill();
        long limit = Memory.nonCriticalLimit();
        Check.atLeast(400 * KB, limit, "the limit");
        Check.between(limit - BUFFER, limit + BUFFER, Memory.freeBytes(), "free at the denial");
    }

    static void criticalAllocationGoesOnBelowTheLimit(Log log) {
        Probe.churn(200 * KB);
        Check.between(0, BUFFER, log.fill(), "granted after the limit has fallen");
    }
}
