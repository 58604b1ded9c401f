// oracle: none
// takt: -Xmx2m
import javax.realtime.HeapMemory;
import javax.realtime.LTMemory;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import takt.Memory;

/** Scopes that hold the only references to heap objects are filled and emptied during cycles. */
public class Scopes {
    static final int CYCLES = 6;
    static final LTMemory SHARED = new LTMemory(4096);

    public static void main(String[] args) throws InterruptedException {
        start(Scopes::visit).join();
        long last = Memory.cycles() + CYCLES;
        Runnable visiting = () -> {
            while (Memory.cycles() < last) {
                visit();
            }
        };
        Thread[] threads = {start(visiting), start(visiting), start(visiting)};
        while (Memory.cycles() < last) {
            System.gc();
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static Thread start(Runnable logic) {
        Thread thread = new RealtimeThread(
                new PriorityParameters(Thread.NORM_PRIORITY), null, null, null, null, logic);
        thread.setUncaughtExceptionHandler((failed, thrown) -> {
            thrown.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        thread.start();
        return thread;
    }

    /** The inner scope is a new one each time, so that the finaliser thread destroys some. */
    static void visit() {
        SHARED.enter(new Nesting(new LTMemory(16 << 10), Scopes::fill));
    }

    record Nesting(LTMemory inner, Runnable logic) implements Runnable {
        @Override
        public void run() {
            inner.enter(logic);
            inner.enter(logic);
        }
    }

    static void fill() {
        int[][] holders = new int[100][];
        for (int i = 0; i < holders.length; i++) {
            holders[i] = (int[]) HeapMemory.instance().newArray(int.class, 20);
            holders[i][19] = i;
        }
        Race.nap();
        for (int i = 0; i < holders.length; i++) {
            Race.check(holders[i][19] == i, "a scope keeps a heap object");
        }
    }
}
