package java.util;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import takt.internal.Threads;
import takt.internal.Waits;

/** Runs tasks, one after another, on a thread of its own when the wall clock says they are due. */
public class Timer {
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    /** Keeps the sum of a time and a period from overflowing. */
    private static final long LONGEST_PERIOD = Long.MAX_VALUE / 2;

    /** The thread's side. It ends when it has no tasks left and its timer has been dropped. */
    private static final class Agenda implements Runnable {
        private static final long IDLE_CHECK_NANOS = 1_000_000_000;

        final PriorityQueue<TimerTask> tasks = new PriorityQueue<>(
                (a, b) -> Long.signum(a.due != b.due ? a.due - b.due : a.number - b.number));
        private final WeakReference<Timer> timer;
        private long added;
        private boolean cancelled;

        Agenda(Timer timer) {
            this.timer = new WeakReference<>(timer);
        }

        synchronized void add(TimerTask task, long due, long period, boolean fixedRate) {
            if (cancelled) {
                throw new IllegalStateException("Timer already cancelled.");
            }
            synchronized (task.lock) {
                if (task.state != TimerTask.UNUSED) {
                    throw new IllegalStateException("Task already scheduled or cancelled");
                }
                task.due = due;
                task.lastDue = due;
                task.period = Math.min(period, LONGEST_PERIOD);
                task.fixedRate = fixedRate;
                task.number = added++;
                tasks.add(task);
                task.state = TimerTask.SCHEDULED;
            }
            notify();
        }

        synchronized void cancel() {
            cancelled = true;
            tasks.clear();
            notify();
        }

        @Override
        public void run() {
            try {
                boolean more = true;
                while (more) {
                    more = runNext();
                }
            } finally {
                cancel();
            }
        }

        /** A method of its own, so that no task, which may refer to the timer, stays alive. */
        private boolean runNext() {
            TimerTask task = awaitDue();
            if (task != null) {
                task.run();
            }
            return task != null;
        }

        private synchronized TimerTask awaitDue() {
            while (!cancelled && !(tasks.isEmpty() && timer.refersTo(null))) {
                long now = System.currentTimeMillis();
                long nanos = IDLE_CHECK_NANOS;
                if (!tasks.isEmpty()) {
                    TimerTask first = tasks.peek();
                    if (first.state == TimerTask.CANCELLED || first.due <= now) {
                        if (take(tasks.poll(), now)) {
                            return first;
                        }
                        continue;
                    }
                    nanos = Waits.toNanos(first.due - now, 0);
                }
                Threads.await(this, nanos);
                Thread.interrupted();
            }
            return null;
        }

        /** Books the next run of a task that is due; returns false if it has been cancelled. */
        private boolean take(TimerTask task, long now) {
            synchronized (task.lock) {
                if (task.state == TimerTask.CANCELLED) {
                    return false;
                }
                if (task.period == 0) {
                    task.state = TimerTask.EXECUTED;
                } else {
                    task.lastDue = task.fixedRate ? task.due : now;
                    task.due = task.lastDue + task.period;
                    tasks.add(task);
                }
                return true;
            }
        }
    }

    private final Agenda agenda = new Agenda(this);

    public Timer() {
        this("Timer-" + NUMBERS.getAndIncrement());
    }

    public Timer(boolean daemon) {
        this("Timer-" + NUMBERS.getAndIncrement(), daemon);
    }

    public Timer(String name) {
        this(name, false);
    }

    public Timer(String name, boolean daemon) {
        Thread thread = new Thread(agenda, name);
        thread.setDaemon(daemon);
        thread.start();
    }

    private static long after(long delay) {
        if (delay < 0) {
            throw new IllegalArgumentException("Negative delay.");
        }
        return checkTime(System.currentTimeMillis() + delay);
    }

    private static long checkTime(long time) {
        if (time < 0) {
            throw new IllegalArgumentException("Illegal execution time.");
        }
        return time;
    }

    private static long checkPeriod(long period) {
        if (period <= 0) {
            throw new IllegalArgumentException("Non-positive period.");
        }
        return period;
    }

    public void schedule(TimerTask task, long delay) {
        agenda.add(task, after(delay), 0, false);
    }

    public void schedule(TimerTask task, Date time) {
        agenda.add(task, checkTime(time.getTime()), 0, false);
    }

    public void schedule(TimerTask task, long delay, long period) {
        agenda.add(task, after(delay), checkPeriod(period), false);
    }

    public void schedule(TimerTask task, Date firstTime, long period) {
        agenda.add(task, checkTime(firstTime.getTime()), checkPeriod(period), false);
    }

    public void scheduleAtFixedRate(TimerTask task, long delay, long period) {
        agenda.add(task, after(delay), checkPeriod(period), true);
    }

    public void scheduleAtFixedRate(TimerTask task, Date firstTime, long period) {
        agenda.add(task, checkTime(firstTime.getTime()), checkPeriod(period), true);
    }

    public void cancel() {
        agenda.cancel();
    }

    public int purge() {
        synchronized (agenda) {
            int before = agenda.tasks.size();
            agenda.tasks.removeIf(task -> task.state == TimerTask.CANCELLED);
            return before - agenda.tasks.size();
        }
    }
}
