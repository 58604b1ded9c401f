// oracle: none
// takt:
// takt: --sched=fixed
// takt: --clock=virtual
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.WaitFreeReadQueue;
import javax.realtime.WaitFreeWriteQueue;

/** Wait-free queues. */
public class Queues {
    private static final int MANY = 3000;

    private static void awaitBlocked(Thread thread) throws InterruptedException {
        while (thread.getState() != Thread.State.WAITING) {
            Tasks.sleep(1);
        }
    }

    public static void main(String[] arguments) {
        Check.rule("write refuses when full, and force overwrites the newest", () -> {
            WaitFreeWriteQueue queue = new WaitFreeWriteQueue(2);
            Check.that("room", queue.isEmpty() && queue.write("a") && !queue.force("b"));
            Check.that("full", queue.isFull() && !queue.write("c") && queue.force("d"));
            Check.count(2, queue.size());
            Check.same("a", queue.read());
            Check.that("room again", queue.write("e"));
            Check.same("d", queue.read());
            queue.clear();
            Check.count(0, queue.size());
            Check.thrown(IllegalArgumentException.class, () -> queue.write(null));
            Check.thrown(IllegalArgumentException.class, () -> new WaitFreeWriteQueue(0));
        });
        Check.rule("its read blocks when empty, and its writer takes no lock", () -> {
            WaitFreeWriteQueue queue = new WaitFreeWriteQueue(1);
            Thread reader = Tasks.started(new Thread(Check.unchecked(() -> {
                Log.add((String) queue.read());
                Check.thrown(InterruptedException.class, queue::read);
            })));
            awaitBlocked(reader);
            synchronized (queue) {
                Tasks.join(Tasks.start(Tasks.HIGH, () -> queue.write("a")));
            }
            reader.interrupt();
            reader.join();
            Log.expect("a");
        });
        Check.rule("a read queue gives null when empty, and its write blocks when full", () -> {
            WaitFreeReadQueue queue = new WaitFreeReadQueue(1, false);
            Check.same(null, queue.read());
            Check.thrown(UnsupportedOperationException.class, queue::waitForData);
            queue.write("a");
            Thread writer = Tasks.start(Tasks.LOW, () -> queue.write("b"));
            awaitBlocked(writer);
            Check.same("a", queue.read());
            writer.join();
            Check.same("b", queue.read());
        });
        Check.rule("nothing is lost or reordered between two writers and a reader", () -> {
            WaitFreeReadQueue queue = new WaitFreeReadQueue(16, true);
            for (int sign = -1; sign <= 1; sign += 2) {
                int step = sign;
                new Thread(Check.unchecked(() -> {
                    for (int i = 1; i <= MANY; i++) {
                        queue.write(step * i);
                    }
                })).start();
            }
            for (int up = 0, down = 0; up + down < 2 * MANY; ) {
                queue.waitForData();
                int value = (Integer) queue.read();
                Check.count(value > 0 ? ++up : -++down, value);
            }
        });
        Check.rule("under force, values still rise and the last arrives", () -> {
            WaitFreeWriteQueue queue = new WaitFreeWriteQueue(1);
            new Thread(() -> {
                for (int i = 1; i <= 10 * MANY; i++) {
                    queue.force(i);
                }
            }).start();
            for (int last = 0; last < 10 * MANY; ) {
                int value = (Integer) queue.read();
                Check.that("rising", value > last);
                last = value;
            }
        });
        Check.realtimeRule("it lies in its area, and elements obey the assignment rules", () -> {
            long before = ImmortalMemory.instance().memoryConsumed();
            WaitFreeWriteQueue immortal = new WaitFreeWriteQueue(1000);
            Check.that("immortal", ImmortalMemory.instance().memoryConsumed() >= before + 4000);
            LTMemory scope = new LTMemory(64 * 1024);
            Tasks.enter(scope, () -> {
                Object scoped = new Object();
                Check.thrown(IllegalAssignmentError.class, () -> immortal.write(scoped));
                Check.that("unchanged", immortal.isEmpty());
                WaitFreeWriteQueue own = new WaitFreeWriteQueue(1, scope);
                own.write(scoped);
                Check.same(scoped, own.read());
            });
        });
    }
}
