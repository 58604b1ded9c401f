package javax.realtime;

import takt.internal.Areas;
import takt.internal.Realtime;

/** What makes a thread a real-time one, from its start to its end. */
final class RealtimeRole extends InterruptibleRole {
    /** The roles of all live real-time threads, under Releases.LOCK. */
    private static RealtimeRole firstLive;

    final AreaStack stack = new AreaStack();
    final ThreadReleases releases = new ThreadReleases(this);
    final CostWatch cost = new CostWatch(this);

    /** Its own, or those of the handler that it is running. */
    volatile Settings settings;

    /** For the scope that holds the thread's object. */
    RealtimeRole nextDeparted;

    private RealtimeRole previousLive;
    private RealtimeRole nextLive;

    /** The priority that the VM has been given. */
    private int dispatchPriority;

    RealtimeRole(RealtimeThread thread, Settings settings) {
        super(thread);
        this.settings = settings;
    }

    /** The calling thread's, or null for a plain thread. */
    static RealtimeRole orNull() {
        return current() instanceof RealtimeRole role ? role : null;
    }

    static RealtimeRole required() {
        RealtimeRole role = orNull();
        if (role == null) {
            throw new IllegalThreadStateException("this needs a real-time thread or a handler");
        }
        return role;
    }

    static boolean mayUseHeap() {
        RealtimeRole role = orNull();
        return role == null || !role.isNoHeap();
    }

    static void checkAccess(int area) {
        if (area == Areas.HEAP && !mayUseHeap()) {
            throw new MemoryAccessError("a no-heap thread cannot use the heap");
        }
    }

    /** Passes a change on to the threads that use this object: settings, or parameters in them. */
    static void parametersChanged(Object changed) {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                for (RealtimeRole each = firstLive; each != null; each = each.nextLive) {
                    Settings used = each.settings;
                    if (used == changed || used.scheduling == changed || used.release == changed) {
                        each.dispatchAt(used.priority());
                        each.releases.parametersChanged(used.release);
                    }
                }
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** Needs Releases.LOCK. */
    void dispatchAt(int priority) {
        if (priority != dispatchPriority) {
            dispatchPriority = priority;
            Realtime.setPriority(thread, priority);
        }
    }

    /** Just before the thread is started; {@code undo} if that then fails. */
    void prepareStart(boolean undo) {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                settings.running = !undo;
                if (undo) {
                    leave();
                    Scope.abandonChain(settings.home, dispatchPriority);
                    return;
                }
                if (!isService()) {
                    releases.start(settings.release);
                }
                Scope.retainChain(settings.home);
                dispatchAt(settings.priority());
                nextLive = firstLive;
                if (nextLive != null) {
                    nextLive.previousLive = this;
                }
                firstLive = this;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    private void leave() {
        if (previousLive == null) {
            firstLive = nextLive;
        } else {
            previousLive.nextLive = nextLive;
        }
        if (nextLive != null) {
            nextLive.previousLive = previousLive;
        }
        previousLive = null;
        nextLive = null;
        releases.finish();
    }

    @Override
    public int priority() {
        return ((RealtimeThread) thread).settings().priority();
    }

    @Override
    public boolean setPriority(int priority) {
        ((RealtimeThread) thread).settings().scheduling.setPriority(priority);
        return true;
    }

    @Override
    public boolean isService() {
        return thread instanceof HandlerThread;
    }

    @Override
    public boolean isNoHeap() {
        return settings.noHeap;
    }

    @Override
    public void beforeRun() {
        settings.enterAreas(stack);
        boolean trusted = Areas.swapTrusted(true);
        synchronized (Releases.LOCK) {
            publish();
        }
        Areas.swapTrusted(trusted);
        if (!isService()) {
            releases.awaitRelease(false);
        }
    }

    /** The report may need the heap, and the thread's own area may be full. */
    @Override
    public void beforeReport() {
        Areas.forbidHeap(false);
        Areas.limit(MemoryParameters.NO_MAX, MemoryParameters.NO_MAX);
        Areas.swap(Areas.HEAP);
    }

    @Override
    public void afterRun() {
        Areas.swap(Areas.IMMORTAL);
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                leave();
            }
        } finally {
            Areas.swapTrusted(trusted);
            settings.retire();
        }
    }

    /** The thread cannot empty the scope that its own object lies in, nor one around that. */
    @Override
    public void ended() {
        if (MemoryArea.isScope(settings.home)) {
            Areas.swapTrusted(true);
            synchronized (Releases.LOCK) {
                Scope.of(settings.home).noteDeparture(this);
                Scope.abandonChain(settings.home, dispatchPriority);
            }
        }
    }
}
