// oracle: none
// takt: --clock=virtual -Xmx2m --gc-schedule=time-triggered --gc-cycle=1s
// stress: no
import takt.Memory;

/** What a cycle frees is not granted until the next one starts, however early its work ends. */
public class FreedMemoryIsHeld {
    public static void main(String[] args) {
        long half = Runtime.getRuntime().maxMemory() / 2;
        Log log = new Log(1000);
        Check.atLeast(half, log.fill(), "granted in the first second");
        log.drop();
        Check.equal(0, Memory.cycles(), "cycles so far");

        Pace.awaitEndOfWork();
        Check.atLeast(half + Memory.nonCriticalLimit(), Memory.freeBytes(), "free after the work");
        Check.between(0, half / 16, log.fill(), "granted before the next cycle");

        Pace.sleep(1000);
        Check.atLeast(half, log.fill(), "granted in the next cycle");

        log.drop();
        System.gc();
        Check.atLeast(half, log.fill(), "granted at once after System.gc");
    }
}
