import javax.realtime.AbsoluteTime;
import javax.realtime.AsyncEventHandler;
import javax.realtime.Clock;
import javax.realtime.ImmortalMemory;
import javax.realtime.MemoryArea;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import javax.realtime.ReleaseParameters;

/** Short ways to make threads and handlers, and to spend time. Times are in milliseconds. */
final class Tasks {
    static final int LOW = 12;
    static final int MIDDLE = 20;
    static final int HIGH = 30;
    static final int TOP = 38;

    /** At the default virtual speed; a turn of the loop in {@link #work} is five bytecodes. */
    private static final int TURNS_PER_MILLI = 20_000;

    private Tasks() {}

    static RelativeTime ms(long millis) {
        return new RelativeTime(millis, 0);
    }

    static AbsoluteTime fromNow(long millis) {
        return Clock.getRealtimeClock().getTime().add(millis, 0);
    }

    static void work(int millis) {
        int turns = millis * TURNS_PER_MILLI;
        for (int i = 0; i < turns; i++) {
            // Only the time matters.
        }
    }

    static void sleep(long millis) throws InterruptedException {
        Thread.sleep(millis);
    }

    static RealtimeThread thread(int priority, ReleaseParameters release, Check.Action body) {
        return new RealtimeThread(
                new PriorityParameters(priority), release, null, null, null, Check.unchecked(body));
    }

    static RealtimeThread threadIn(MemoryArea area, int priority, Check.Action body) {
        return new RealtimeThread(
                new PriorityParameters(priority), null, null, area, null, Check.unchecked(body));
    }

    static RealtimeThread start(int priority, Check.Action body) {
        return started(thread(priority, null, body));
    }

    static <T extends Thread> T started(T thread) {
        thread.start();
        return thread;
    }

    static void join(Thread... threads) throws InterruptedException {
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static void run(Thread thread) throws InterruptedException {
        started(thread).join();
    }

    static AsyncEventHandler handler(int priority, Check.Action body) {
        return handler(priority, null, body);
    }

    static AsyncEventHandler handler(int priority, ReleaseParameters release, Check.Action body) {
        return new AsyncEventHandler(
                new PriorityParameters(priority), release, null, null, null, Check.unchecked(body));
    }

    static void enter(MemoryArea area, Check.Action body) {
        area.enter(Check.unchecked(body));
    }

    static void executeIn(MemoryArea area, Check.Action body) {
        area.executeInArea(Check.unchecked(body));
    }

    static void immortally(Check.Action body) {
        executeIn(ImmortalMemory.instance(), body);
    }
}
