// oracle: none
// takt:
// takt: --sched=fixed
// takt: --clock=virtual
import java.util.concurrent.Semaphore;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryAccessError;
import javax.realtime.MemoryArea;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.OneShotTimer;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;

/** What no-heap threads and handlers may not do, and what still works for them. */
public class NoHeap {
    private static final MemoryArea IMMORTAL = ImmortalMemory.instance();
    private static final AsyncEvent EVENT = new AsyncEvent();
    private static final Object[] SLOT = new Object[1];
    private static Object onHeap;

    /** Captures nothing, so that it can be made in any area. */
    private static final class Logic implements Runnable {
        @Override
        public void run() {
            Class<MemoryAccessError> refused = MemoryAccessError.class;
            Check.thrown(refused, () -> onHeap.hashCode());
            Check.thrown(refused, () -> SLOT[0].hashCode());
            Check.thrown(refused, () -> onHeap = null);
            Check.thrown(refused, () -> SLOT[0] = "text");
            Check.thrown(refused, () -> HeapMemory.instance().newArray(int.class, 1));
            Check.thrown(refused, () -> HeapMemory.instance().enter(() -> {}));
            System.out.println("printed by " + Thread.currentThread().getName());
            Log.add("ran");
        }
    }

    private static Thread noHeap(MemoryArea area, Runnable logic) {
        return new NoHeapRealtimeThread(null, null, null, area, null, logic);
    }

    public static void main(String[] arguments) {
        onHeap = new Object();
        SLOT[0] = onHeap;
        Class<IllegalArgumentException> refused = IllegalArgumentException.class;
        Check.rule("the thread and all that it is given must lie outside the heap", () -> {
            Check.thrown(refused, () -> noHeap(IMMORTAL, null));
            Check.thrown(refused, () -> new AsyncEventHandler(true));
            Logic logic = new Logic();
            PriorityParameters priority = new PriorityParameters(Tasks.HIGH);
            PeriodicParameters release = new PeriodicParameters(Tasks.ms(1));
            LTMemory scope = new LTMemory(1024);
            Tasks.immortally(() -> {
                Check.thrown(refused, () -> noHeap(null, null));
                Check.thrown(refused, () -> noHeap(HeapMemory.instance(), null));
                Check.thrown(refused, () -> noHeap(scope, null));
                Check.thrown(refused, () -> noHeap(IMMORTAL, logic));
                Check.thrown(refused, () -> new NoHeapRealtimeThread(priority, IMMORTAL));
                Check.thrown(refused, () -> new NoHeapRealtimeThread(null, release, IMMORTAL));
                Check.thrown(refused, () -> new AsyncEventHandler(true, logic));
            });
            Check.count(0, scope.getReferenceCount());
        });
        Check.rule("it cannot load, overwrite or allocate heap objects", () -> {
            Tasks.immortally(() -> Tasks.run(noHeap(IMMORTAL, new Logic())));
            Tasks.immortally(() -> Tasks.run(noHeap(new LTMemory(256 * 1024), new Logic())));
            Log.expect("ran ran");
            Check.that("unchanged", onHeap != null && SLOT[0] == onHeap);
        });
        Check.realtimeRule("it can be made in a scope whose own object is on the heap", () -> {
            LTMemory scope = new LTMemory(64 * 1024);
            Tasks.enter(scope, () -> noHeap(IMMORTAL, new Logic()).start());
            scope.join();
            Log.expect("ran");
        });
        Check.realtimeRule("the same holds for a handler, and not for its thread's next", () -> {
            LTMemory scope = new LTMemory(64 * 1024);
            Tasks.enter(scope,
                    () -> new OneShotTimer(null, new AsyncEventHandler(true, new Logic())).start());
            scope.join();
            Log.expect("ran");
        });
        Check.rule("it can start threads, and release a handler on the heap", () -> {
            Semaphore handled = new Semaphore(0);
            EVENT.addHandler(Tasks.handler(Tasks.LOW, () -> {
                Check.that("may use the heap", SLOT[0] == onHeap);
                handled.release();
            }));
            Tasks.join(Tasks.started(new Thread(new ThreadGroup("on the heap"), () -> {
                Tasks.immortally(() -> Tasks.run(noHeap(IMMORTAL, Check.unchecked(() -> {
                    Tasks.run(noHeap(IMMORTAL, new Logic()));
                    EVENT.fire();
                }))));
            })));
            handled.acquire();
            Log.expect("ran");
        });
        Check.rule("its uncaught exception reaches a handler on the heap", () -> {
            Thread.UncaughtExceptionHandler handler = new Thread.UncaughtExceptionHandler() {
                @Override
                public void uncaughtException(Thread thread, Throwable thrown) {
                    Log.add(thrown.getClass().getSimpleName());
                }
            };
            Tasks.immortally(() -> {
                Thread thread = noHeap(IMMORTAL, () -> onHeap.hashCode());
                thread.setUncaughtExceptionHandler(handler);
                Tasks.run(thread);
            });
            Log.expect("MemoryAccessError");
        });
    }
}
