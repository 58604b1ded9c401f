package javax.realtime;

import takt.internal.Areas;
import takt.internal.Realtime;
import takt.internal.Scheduling;
import takt.internal.ServiceThread;
import takt.internal.Threads;
import takt.internal.VM;

/**
 * Rings alarms, above every priority and deadline of the program. It starts with the first alarm,
 * and is the only thread that waits on Releases.LOCK. The static methods need that lock.
 */
final class AlarmThread extends ServiceThread {
    private static AlarmThread instance;

    /** When the thread looks at the alarms next. */
    private static long wakeTime = Long.MIN_VALUE;

    /** How many running timers have a handler that is no daemon. */
    private static int holds;

    private AlarmThread() {
        super("Realtime Alarms");
    }

    /** Sees to it that the thread is awake at this instant. */
    static void expect(long instant) {
        if (instance == null) {
            instance = launch();
        } else if (instant < wakeTime) {
            wakeTime = instant;
            Releases.LOCK.notify();
        }
    }

    private static AlarmThread launch() {
        int area = Areas.swap(Areas.IMMORTAL);
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            AlarmThread thread = new AlarmThread();
            Realtime.setPriority(thread, PriorityScheduler.HIGHEST + 1);
            Scheduling.setFirstDeadline(thread, 1);
            thread.start();
            return thread;
        } finally {
            VM.swapRegion(region);
            Areas.swap(area);
        }
    }

    /** While any hold is on, the program does not end. An alarm must have been set before. */
    static void holdProgram(boolean on) {
        holds += on ? 1 : -1;
        Realtime.setDaemon(instance, holds == 0);
    }

    @Override
    public void run() {
        Areas.swapTrusted(true);
        while (true) {
            try {
                step();
            } catch (OutOfMemoryError noThread) {
                // The firing stays counted, and the handler's next one tries again to run it.
            }
        }
    }

    private static void step() {
        synchronized (Releases.LOCK) {
            long now = System.nanoTime();
            long next = Alarm.earliest();
            if (next <= now) {
                Alarm.ringEarliest(now);
                return;
            }
            wakeTime = next;
            Threads.await(Releases.LOCK, next == Releases.NEVER ? Threads.FOREVER : next - now);
            wakeTime = Long.MIN_VALUE;
        }
    }
}
