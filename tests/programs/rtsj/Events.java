// oracle: none
// takt: --clock=virtual
import java.util.HashSet;
import java.util.Set;
import javax.realtime.AperiodicParameters;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.BoundAsyncEventHandler;
import javax.realtime.MITViolationException;
import javax.realtime.RealtimeThread;
import javax.realtime.ReleaseParameters;
import javax.realtime.SporadicParameters;

/** Events, handlers and sporadic arrivals. */
public class Events {
    private static AsyncEvent eventFor(AsyncEventHandler... handlers) {
        AsyncEvent event = new AsyncEvent();
        for (AsyncEventHandler handler : handlers) {
            event.addHandler(handler);
        }
        return event;
    }

    private static void fire(AsyncEvent event, int times) {
        for (int i = 0; i < times; i++) {
            event.fire();
        }
    }

    private static AsyncEventHandler logging(String name, int priority) {
        return Tasks.handler(priority, () -> Log.add(name));
    }

    public static void main(String[] arguments) {
        firing();
        threads();
        arrivals();
    }

    private static void firing() {
        Check.realtimeRule("each attached handler runs once, in the order of priority", () -> {
            AsyncEventHandler twice = logging("low", Tasks.LOW);
            AsyncEventHandler gone = logging("gone", Tasks.LOW);
            AsyncEvent event = eventFor(twice, gone, logging("a", Tasks.HIGH), twice,
                    logging("b", Tasks.HIGH), logging("c", Tasks.HIGH));
            event.removeHandler(gone);
            Check.that("handledBy", event.handledBy(twice) && !event.handledBy(gone));
            event.fire();
            Tasks.join(Tasks.start(Tasks.MIDDLE, () -> Log.add("thread")));
            Tasks.sleep(1);
            event.setHandler(gone);
            event.fire();
            Tasks.sleep(1);
            Log.expect("a b c thread low gone");
        });
        Check.rule("all are released before the first preempts the firer", () -> {
            eventFor(logging("low", Tasks.LOW), logging("high", Tasks.HIGH)).fire();
            Log.add("firer");
            Log.expect("high low firer");
        });
        Check.realtimeRule("a handler never overlaps itself", () -> {
            AsyncEventHandler handler = Tasks.handler(Tasks.LOW, () -> {
                Log.at("in");
                Tasks.sleep(2);
            });
            fire(eventFor(handler), 2);
            eventFor(handler).fire();
            Tasks.sleep(10);
            Log.expect("in@0 in@2 in@4");
        });
        Check.realtimeRule("one is taken off before the call, and the rest can be changed", () -> {
            fire(eventFor(new AsyncEventHandler() {
                private boolean again = true;

                @Override
                public void handleAsyncEvent() {
                    int waiting = getAndDecrementPendingFireCount();
                    Log.add(waiting + "," + getAndClearPendingFireCount());
                    if (again) {
                        Log.add(getAndIncrementPendingFireCount() + "," + getPendingFireCount());
                    }
                    again = false;
                }
            }), 5);
            Tasks.sleep(1);
            Log.expect("4,3 0,1 0,0");
        });
        Check.realtimeRule("an exception ends only that call", () -> {
            fire(eventFor(Tasks.handler(Tasks.LOW, () -> {
                throw new Check.Expected();
            })), 2);
            Tasks.sleep(1);
            Log.expect("uncaught uncaught");
        });
        Check.rule("handlers are daemons unless changed before they are attached", () -> {
            AsyncEventHandler handler = new AsyncEventHandler();
            Check.that("daemon", handler.isDaemon());
            handler.setDaemon(false);
            eventFor(handler);
            Check.thrown(IllegalThreadStateException.class, () -> handler.setDaemon(true));
        });
    }

    private static void threads() {
        Set<Thread> seen = new HashSet<>();
        Runnable note = () -> seen.add(RealtimeThread.currentRealtimeThread());
        Check.rule("a bound handler has its own thread, and unbound ones share", () -> {
            AsyncEventHandler bound =
                    new BoundAsyncEventHandler(null, null, null, null, null, false, note);
            fire(eventFor(bound), 3);
            Check.count(1, seen.size());
            for (int i = 0; i < 100; i++) {
                eventFor(new AsyncEventHandler(note)).fire();
            }
            Check.count(2, seen.size());
            Check.count(1, Thread.activeCount());
        });
        Check.realtimeRule("one that blocks holds up no other", () -> {
            eventFor(Tasks.handler(Tasks.HIGH, () -> Tasks.sleep(5)),
                    Tasks.handler(Tasks.LOW, () -> Log.at(Thread.currentThread().getPriority())))
                    .fire();
            Tasks.sleep(6);
            Log.expect("12@0");
        });
    }

    private static void sporadic(String behavior, String expected) {
        Check.realtimeRule("early arrivals: " + behavior, () -> {
            SporadicParameters release = new SporadicParameters(Tasks.ms(10));
            release.setMitViolationBehavior(behavior);
            release.setDeadline(Tasks.ms(5));
            release.setDeadlineMissHandler(Tasks.handler(Tasks.HIGH, () -> Log.at("miss")));
            AsyncEvent event = eventFor(Tasks.handler(Tasks.LOW, release, () -> {
                Log.at("run");
                Tasks.work(Log.now() == 0 ? 6 : 1);
            }));
            for (int pause : new int[] {2, 1, 29, 10}) {
                try {
                    event.fire();
                } catch (MITViolationException refused) {
                    Log.at("refused");
                }
                Tasks.sleep(pause);
            }
            Log.expect(expected);
        });
    }

    private static void arrivals() {
        sporadic(SporadicParameters.mitViolationSave, "run@0 miss@5 run@10 run@20 run@32");
        sporadic(SporadicParameters.mitViolationIgnore, "run@0 miss@5 run@32");
        sporadic(SporadicParameters.mitViolationReplace, "run@0 run@32");
        sporadic(SporadicParameters.mitViolationExcept, "run@0 refused@2 refused@3 miss@5 run@32");
        Check.realtimeRule("each firing has its own deadline", () -> {
            int[] misses = {0};
            ReleaseParameters release = new AperiodicParameters(
                    null, Tasks.ms(9), null, Tasks.handler(Tasks.HIGH, () -> misses[0]++));
            fire(eventFor(Tasks.handler(Tasks.LOW, release, () -> Tasks.work(2))), 20);
            Tasks.sleep(10);
            Check.count(16, misses[0]);
            Tasks.sleep(40);
            Check.count(16, misses[0]);
        });
        Check.realtimeRule("a handler's overrun fires the overrun handler", () -> {
            ReleaseParameters release = new AperiodicParameters(
                    Tasks.ms(2), null, Tasks.handler(Tasks.HIGH, () -> Log.at("overrun")), null);
            eventFor(Tasks.handler(Tasks.LOW, release, () -> Tasks.work(7))).fire();
            Tasks.sleep(10);
            Log.expect("overrun@2");
        });
    }
}
