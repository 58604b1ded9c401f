// oracle: none
// takt: --clock=virtual
import java.io.OutputStream;
import java.io.PrintStream;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;

/** Who runs first, and how monitors order and boost threads. */
public class Priorities {
    private static final class SlowToInitialise {
        static {
            Tasks.work(5);
        }

        static void touch() {}
    }

    private static RealtimeThread worker(String name, int priority, int millis) {
        return Tasks.start(priority, () -> {
            Tasks.work(millis);
            Log.at(name);
        });
    }

    /** Lets the thread get as far as the lock. */
    private static RealtimeThread locker(String name, int priority, Object lock, int millis)
            throws InterruptedException {
        RealtimeThread thread = Tasks.start(priority, () -> {
            synchronized (lock) {
                Tasks.work(millis);
                Log.add(name);
            }
        });
        Tasks.sleep(1);
        return thread;
    }

    public static void main(String[] arguments) {
        dispatching();
        queueing();
        inheritance();
    }

    private static void dispatching() {
        Check.realtimeRule("every level is distinct", () -> {
            Thread[] threads = new Thread[27];
            String expected = "";
            for (int i = 0; i < threads.length; i++) {
                String name = Integer.toString(11 + i);
                threads[i] = Tasks.start(11 + i, () -> Log.add(name));
                expected = name + " " + expected;
            }
            Tasks.join(threads);
            Log.expect(expected.trim());
        });
        Check.realtimeRule("equals are not sliced, and a preempted thread resumes first", () -> {
            Thread a = worker("a", Tasks.LOW, 10);
            Thread b = worker("b", Tasks.LOW, 10);
            Tasks.sleep(5);
            Tasks.join(worker("high", Tasks.HIGH, 2), a, b);
            Log.expect("high@7 a@12 b@22");
        });
        Check.realtimeRule("one that yields or wakes queues last", () -> {
            Thread woken = Tasks.start(Tasks.LOW, () -> {
                Tasks.sleep(1);
                Log.at("woken");
            });
            Thread yielder = Tasks.start(Tasks.LOW, () -> {
                Tasks.work(2);
                Thread.yield();
                Log.at("yielder");
            });
            Tasks.join(worker("third", Tasks.LOW, 3), woken, yielder);
            Log.expect("third@5 woken@5 yielder@5");
        });
        Check.realtimeRule("setPriority moves every user of the object at once", () -> {
            PriorityParameters shared = new PriorityParameters(Tasks.LOW);
            RealtimeThread thread = new RealtimeThread(() -> Log.at("user"));
            AsyncEventHandler handler = new AsyncEventHandler(() -> Log.at("user"));
            thread.setSchedulingParameters(shared);
            handler.setSchedulingParameters(shared);
            AsyncEvent event = new AsyncEvent();
            event.addHandler(handler);
            Thread hog = worker("hog", Tasks.MIDDLE, 10);
            thread.start();
            event.fire();
            Tasks.sleep(3);
            shared.setPriority(Tasks.HIGH);
            hog.join();
            Log.expect("user@3 user@3 hog@10");
        });
        Check.realtimeRule("a running thread can lower itself", () -> {
            Thread other = worker("other", Tasks.MIDDLE, 2);
            RealtimeThread.currentRealtimeThread()
                    .setSchedulingParameters(new PriorityParameters(Tasks.LOW));
            Log.at("self");
            other.join();
            Log.expect("other@2 self@2");
        });
    }

    private static void queueing() {
        Object lock = new Object();
        for (int base : new int[] {2, 20}) {
            Check.realtimeRule("entry is by priority, then by arrival, from " + base, () -> {
                Thread[] threads = new Thread[4];
                synchronized (lock) {
                    threads[0] = locker("a", base, lock, 0);
                    threads[1] = locker("b", base, lock, 0);
                    threads[2] = locker("c", base, lock, 0);
                }
                synchronized (lock) { // One that is woken in vain must keep its place.
                    threads[3] = locker("high", base + 1, lock, 0);
                }
                Tasks.join(threads);
                Log.expect(base < 11 ? "high a b c" : "a high b c");
            });
        }
        Check.realtimeRule("so is notify", () -> {
            int[] priorities = {15, 25, 15, 25};
            for (int i = 0; i < priorities.length; i++) {
                String name = priorities[i] + "/" + i;
                Tasks.start(priorities[i], () -> {
                    synchronized (lock) {
                        lock.wait();
                        Log.add(name);
                    }
                });
                Tasks.sleep(1);
            }
            for (int i = 0; i < priorities.length; i++) {
                synchronized (lock) {
                    lock.notify();
                }
                Tasks.sleep(1);
            }
            Log.expect("25/1 25/3 15/0 15/2");
        });
    }

    private static void inheritance() {
        Object outer = new Object();
        Object inner = new Object();
        Check.realtimeRule("a plain owner inherits along a chain, and drops back", () -> {
            Thread plain = Tasks.started(new Thread(() -> {
                synchronized (inner) {
                    Tasks.work(5);
                }
                Log.at("plain");
            }));
            Tasks.sleep(1);
            Thread link = Tasks.start(Tasks.LOW, () -> {
                synchronized (outer) {
                    synchronized (inner) {
                        Log.at("link");
                    }
                }
            });
            Tasks.sleep(1);
            Thread hog = worker("hog", Tasks.MIDDLE, 20);
            Tasks.join(locker("high", Tasks.HIGH, outer, 0), hog, link, plain);
            Log.expect("link@5 high hog@25 plain@25");
        });
        Check.realtimeRule("a blocked thread's new priority reaches the owner", () -> {
            Thread owner = locker("owner", Tasks.LOW, outer, 10);
            Thread waiter = locker("waiter", Tasks.LOW + 1, outer, 0);
            Thread first = worker("first", Tasks.MIDDLE, 5);
            waiter.setPriority(Tasks.HIGH);
            Tasks.sleep(4);
            waiter.setPriority(Tasks.LOW + 1);
            Tasks.join(owner, waiter, first);
            Log.expect("first@11 owner waiter");
        });
        Check.realtimeRule("a class's initialiser inherits", () -> {
            Thread low = Tasks.start(Tasks.LOW, () -> {
                SlowToInitialise.touch();
                Log.at("low");
            });
            Tasks.sleep(1);
            Thread hog = worker("hog", Tasks.MIDDLE, 20);
            SlowToInitialise.touch();
            Log.at("top");
            Tasks.join(low, hog);
            Log.expect("top@5 hog@25 low@25");
        });
        Check.realtimeRule("a thread that prints inherits", () -> {
            PrintStream out = new PrintStream(new OutputStream() {
                @Override
                public void write(int b) {
                    Tasks.work(2);
                }
            });
            Thread low = Tasks.start(Tasks.LOW, () -> out.print("ab"));
            Tasks.sleep(1);
            Thread hog = worker("hog", Tasks.MIDDLE, 20);
            out.print("c");
            Log.at("top");
            Tasks.join(low, hog);
            Log.expect("top@6 hog@26");
        });
    }
}
