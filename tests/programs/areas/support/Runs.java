import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.RealtimeThread;

/** Runs code in a scope, on a thread of its own, and fails if that code does. */
final class Runs {
    private static final LTMemory SCOPE = new LTMemory(4 << 20);

    private static volatile boolean completed;

    private Runs() {}

    private static RealtimeThread prepare(boolean noHeap, Runnable logic) {
        RealtimeThread[] made = new RealtimeThread[1];
        ImmortalMemory.instance().executeInArea(() -> {
            Runnable body = () -> {
                logic.run();
                completed = true;
            };
            made[0] = noHeap
                    ? new NoHeapRealtimeThread(null, null, null, SCOPE, null, body)
                    : new RealtimeThread(null, null, null, SCOPE, null, body);
        });
        return made[0];
    }

    /** The logic must be immortal, as a lambda that captures nothing is. */
    static void inScope(boolean noHeap, Runnable logic) throws InterruptedException {
        RealtimeThread thread = prepare(noHeap, logic);
        completed = false;
        thread.start();
        thread.join();
        Check.that(completed, "the thread completes");
    }
}
