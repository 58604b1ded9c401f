// oracle: none
// takt: --clock=virtual -Xmx2m --reserve=512k -Dreserve=524288
// takt: --clock=virtual -Xmx2m --reserve=25% -Dreserve=524288
// takt: --clock=virtual -Xmx4m --reserve=62.5% -Dreserve=2621440 --gc=mark-compact
// takt: --clock=virtual -Xmx4m --reserve=62.5% -Dreserve=2621440 --gc=treadmill
// takt: --clock=virtual -Xmx4m --reserve=37.5% -Dreserve=1572864 --gc=copying
// takt: --clock=virtual -Xmx2m --reserve=100000 -Dreserve=100000
// stress: no
import takt.Memory;

/** --reserve, as a size or a share of the heap, is what non-critical code leaves free. */
public class ReserveOption {
    public static void main(String[] args) {
        long reserve = Long.getLong("reserve");
        long slack = Memory.heapBytes() / 16;
        Check.equal(reserve, Memory.reserveBytes(), "the reserve");
        Log log = new Log(1000);
        for (int round = 0; round < 50; round++) {
            log.fill();
            Pace.sleep(20);
        }
        Check.between(reserve - slack / 4, reserve + slack, Memory.freeBytes(), "bytes left");
        Probe.churn(reserve / 2);
        Check.equal(0, Memory.panics(), "panics when the reserve is used");
        Check.equal(reserve, Memory.reserveBytes(), "the reserve in the end");
        log.drop();
    }
}
