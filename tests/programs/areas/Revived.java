// oracle: none
// takt: --clock=virtual
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.RealtimeThread;
import javax.realtime.ScopedMemory;

/** A schedulable that a finaliser starts never runs in a scope that has been given back. */
public class Revived {
    static volatile Runnable rescued;
    static volatile int runs;
    static volatile ScopedMemory used;

    /** Dies together with the schedulable. */
    static final class Keeper {
        Runnable start;
        boolean atOnce;

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            if (atOnce) {
                start.run();
            } else {
                rescued = start;
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        for (int variant = 0; variant < 8; variant++) {
            rescued = null;
            used = null;
            abandon((variant & 1) != 0, (variant & 2) != 0, (variant & 4) != 0);
            System.gc();
            System.runFinalization();
            if (rescued != null) {
                rescued.run();
            }
            Thread.sleep(50);
            Check.equal(variant + 1, runs, "runs that kept their objects");
            Check.that(used == null || used.getReferenceCount() == 0, "the scope is given back");
        }
    }

    /** The order of making decides the order of the finalisers. */
    static void abandon(boolean handler, boolean atOnce, boolean keeperFirst) {
        Keeper keeper = keeperFirst ? new Keeper() : null;
        LTMemory scope = new LTMemory(64 << 10);
        Runnable start;
        if (handler) {
            AsyncEvent event = new AsyncEvent();
            event.addHandler(new AsyncEventHandler(null, null, null, scope, null, Revived::work));
            start = event::fire;
        } else {
            start = new RealtimeThread(null, null, null, scope, null, Revived::work)::start;
        }
        keeper = keeperFirst ? keeper : new Keeper();
        keeper.start = start;
        keeper.atOnce = atOnce;
    }

    static void work() {
        int[] values = {7};
        try {
            Thread.sleep(10);
        } catch (InterruptedException unexpected) {
            throw new AssertionError(unexpected);
        }
        if (MemoryArea.getMemoryArea(values) instanceof ScopedMemory scope) {
            used = scope;
        }
        runs += values[0] == 7 ? 1 : 0;
    }
}
