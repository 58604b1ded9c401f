// oracle: none
// takt: --clock=virtual -Xmx4m --reserve=256k --gc-schedule=time-triggered --gc-cycle=100s
// stress: no
import takt.Memory;

/**
 * While less is live than was declared, the difference is not given to non-critical code (5.4.2).
 * So a cycle grants the same, however much is live at its start.
 */
public class FloatingGarbageCompensation {
    static final int KB = 1024;
    static final int DECLARED = (int) Runtime.getRuntime().maxMemory() / 2;
    static final int SLACK = DECLARED / 2048 * 300;

    static final byte[][] STATE = new byte[DECLARED / KB][];

    public static void main(String[] args) {
        Log log = new Log(1000);
        long undeclared = grantedInACycle(log);
        Memory.declareLive(DECLARED);
        long declared = grantedInACycle(log);
        Check.between(DECLARED - SLACK, DECLARED + SLACK, undeclared - declared, "bytes held back");

        grow(0, STATE.length / 2);
        Check.between(declared - SLACK, declared + SLACK, grantedInACycle(log), "with half live");
        grow(STATE.length / 2, STATE.length);
        Check.between(declared - SLACK, declared + SLACK, grantedInACycle(log), "with all live");
        Check.equal(0, Memory.panics(), "panics");
    }

    /** Leaves the log full. */
    static long grantedInACycle(Log log) {
        log.drop();
        System.gc();
        System.gc();
        Pace.sleep(200);
        long free = Memory.freeBytes();
        log.fill();
        return free - Memory.freeBytes();
    }

    static void grow(int from, int to) {
        for (int i = from; i < to; i++) {
            STATE[i] = new byte[960];
        }
    }
}
