package javax.realtime;

import takt.internal.Areas;
import takt.internal.Realtime;
import takt.internal.Scheduling;
import takt.internal.VM;

/**
 * A thread that runs handlers. It is given a handler's priority before it is woken, so each
 * released handler competes as itself. There are as many as were ever released at once, plus the
 * bound ones, and they are immortal. Methods that other threads call need Releases.LOCK.
 */
final class HandlerThread extends RealtimeThread {
    private static HandlerThread firstIdle;
    private static volatile int count;

    private final Settings own;
    private final Signal assigned = new Signal();
    private HandlerThread nextIdle;
    private boolean bound;
    private boolean busy;

    // Its work: a handler, or only scopes to leave.
    private AsyncEventHandler handler;
    private int scopes;

    private HandlerThread(Settings own) {
        super(own, "AsyncEventHandler-" + count);
        this.own = own;
        setDaemon(true);
        setContextClassLoader(null);
    }

    /** Takes the lock itself. The first firing then need not wait for a thread to start. */
    static void provideFirst() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                if (count == 0) {
                    take(PriorityScheduler.HIGHEST).becomeIdle();
                }
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** An idle thread, or a new one that starts at that priority. */
    static HandlerThread take(int priority) {
        HandlerThread thread = firstIdle;
        if (thread == null) {
            return launch(priority);
        }
        firstIdle = thread.nextIdle;
        return thread;
    }

    private static HandlerThread launch(int priority) {
        int area = Areas.swap(Areas.IMMORTAL);
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            PriorityParameters first = new PriorityParameters(priority);
            HandlerThread thread =
                    new HandlerThread(new Settings(first, null, null, null, null, false, null));
            thread.start();
            count++;
            return thread;
        } finally {
            VM.swapRegion(region);
            Areas.swap(area);
        }
    }

    private void becomeIdle() {
        if (!bound && !busy) {
            nextIdle = firstIdle;
            firstIdle = this;
        }
    }

    void setBound(boolean on) {
        bound = on;
        becomeIdle();
    }

    void runHandler(AsyncEventHandler released, long deadline) {
        handler = released;
        realtime.settings = released.settings;
        released.settings.running = true;
        Scope.retainChain(released.settings.home);
        Realtime.setDaemon(this, released.daemon);
        wake(released.settings.priority(), deadline);
    }

    /** Takes over a user's place in a scope and its ancestors, and gives it up. */
    void releaseScopes(int innermost, int priority) {
        scopes = innermost;
        wake(priority, Scheduling.NO_DEADLINE);
    }

    private void wake(int priority, long deadline) {
        busy = true;
        realtime.dispatchAt(priority);
        Realtime.setDeadline(this, deadline);
        assigned.raise();
    }

    /** To other threads it shows nothing of its handler, which may lie in a scope. */
    @Override
    Settings settings() {
        return currentThread() == this ? realtime.settings : own;
    }

    @Override
    public void run() {
        while (true) {
            try {
                awaitWork();
                serveHandler();
                leaveScopes();
            } catch (OutOfMemoryError noThread) {
                // A miss or overrun handler got no thread. Its firing stays counted.
            }
        }
    }

    private void awaitWork() {
        Areas.swapTrusted(true);
        while (true) {
            int seen = assigned.version();
            synchronized (Releases.LOCK) {
                if (handler != null || scopes != 0) {
                    return;
                }
                if (busy) {
                    busy = false;
                    Realtime.setDaemon(this, true);
                    becomeIdle();
                }
            }
            if (!assigned.await(seen)) {
                interrupted();
            }
        }
    }

    private void serveHandler() {
        AsyncEventHandler served = handler;
        if (served == null) {
            return;
        }
        served.settings.enterAreas(realtime.stack);
        while (true) {
            long due;
            synchronized (Releases.LOCK) {
                realtime.clearGeneric();
                interrupted();
                due = served.releases.begin(realtime.cost);
                if (due == Releases.NEVER) {
                    scopes = served.settings.home;
                    handler = null;
                    realtime.settings = own;
                    served.settings.running = false;
                    break;
                }
            }
            if (due == HandlerReleases.BEGUN) {
                call(served);
            } else {
                Scheduling.awaitRelease(due, Releases.deadlineOf(served.settings.release, due));
            }
        }
        served.settings.rest();
    }

    private void call(AsyncEventHandler served) {
        Areas.swapTrusted(false);
        try {
            served.handleAsyncEvent();
        } catch (Throwable thrown) {
            report(thrown);
            served.settings.enterAreas(realtime.stack);
        } finally {
            Areas.swapTrusted(true);
            synchronized (Releases.LOCK) {
                served.releases.end(realtime.cost);
            }
        }
    }

    private void report(Throwable thrown) {
        realtime.beforeReport();
        try {
            getUncaughtExceptionHandler().uncaughtException(this, thrown);
        } catch (Throwable unreportable) {
            // The handler's next call must still run.
        }
    }

    /** No frame may still refer to the handler, since its scope may be emptied here. */
    private void leaveScopes() {
        int innermost = scopes;
        scopes = 0;
        Scheduling.setDeadline(Scheduling.NO_DEADLINE);
        own.enterAreas(realtime.stack);
        Scope.pushChain(realtime.stack, innermost);
        Areas.swapTrusted(false);
        Scope.releaseChain(innermost);
    }
}
