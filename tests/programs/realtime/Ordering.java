// oracle: none
// takt: --clock=virtual
// takt: --clock=virtual --sched=edf -Dedf=true
// takt: --sched=fixed
// takt: --sched=edf -Dedf=true
import java.util.concurrent.locks.LockSupport;

/** The most urgent ready thread runs. Nothing here depends on how long anything takes. */
public class Ordering {
    private static final boolean EDF = Boolean.getBoolean("edf");
    private static final long HOUR = 3600 * Time.SECOND;

    private static final char[] log = new char[16];
    private static int logged;
    private static volatile boolean overtaken;

    /** A thread that waits, inside its one job, until it is let go. */
    private static final class Actor {
        final Task task;
        volatile boolean arrived;
        volatile boolean free;

        /** Its priority and its deadline disagree, so only the right policy gives the order. */
        Actor(int urgency, Runnable part) {
            int priority = EDF ? 11 - urgency : urgency;
            long deadline = (EDF ? 11 - urgency : urgency) * HOUR;
            task = Task.once("urgency " + urgency, priority, System.nanoTime(), deadline, () -> {
                arrived = true;
                while (!free) {
                    LockSupport.park();
                }
                part.run();
            });
            task.start();
            while (!arrived || task.getState() != Thread.State.WAITING) {
                LockSupport.parkNanos(Time.MS);
            }
        }

        void letGo() {
            free = true;
            LockSupport.unpark(task);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        // On the real clock a thread gives up its processor while a class is read for it.
        releasedTogether();
        preempted();
        Expect.same("released together", "sabcd", releasedTogether());
        Expect.same("preempted", "lmhMnL", preempted());
    }

    private static void note(char event) {
        log[logged++] = event;
    }

    private static String takeLog() {
        String text = new String(log, 0, logged);
        logged = 0;
        return text;
    }

    private static String releasedTogether() throws InterruptedException {
        Actor c = new Actor(4, () -> note('c'));
        Actor a = new Actor(9, () -> note('a'));
        Actor d = new Actor(2, () -> note('d'));
        Actor b = new Actor(7, () -> note('b'));
        Actor starter = new Actor(10, () -> {
            d.letGo();
            b.letGo();
            c.letGo();
            a.letGo();
            note('s');
        });
        starter.letGo();
        Task.joinAll(starter.task, a.task, b.task, c.task, d.task);
        return takeLog();
    }

    private static String preempted() throws InterruptedException {
        overtaken = false;
        Actor next = new Actor(6, () -> note('n'));
        Actor high = new Actor(9, () -> note('h'));
        Actor middle = new Actor(7, () -> {
            note('m');
            next.letGo();
            high.letGo();
            note('M');
            overtaken = true;
        });
        Actor low = new Actor(3, () -> {
            note('l');
            while (!overtaken) {
                // A loop without calls, which only preemption ends.
            }
            note('L');
        });
        Actor alarm = new Actor(10, () -> {
            low.letGo();
            while (logged == 0) {
                LockSupport.parkNanos(Time.MS);
            }
            middle.letGo();
        });
        alarm.letGo();
        Task.joinAll(alarm.task, low.task, middle.task, high.task, next.task);
        return takeLog();
    }
}
