package javax.realtime;

import takt.internal.Areas;

/**
 * What a schedulable holds beyond its own memory: the scope that is its initial area, a place in
 * the feasibility set, a bound thread. They go back when it ends, or else when it is finalised.
 * Another finaliser may have started it by then, and they stay until that run is over.
 */
final class Holdings {
    private final Settings settings;
    private Scope claimed;
    HandlerThread bound;
    volatile boolean finalised;

    Holdings(Settings settings) {
        this.settings = settings;
    }

    void claim(Scope scope, int parent) {
        scope.acquire(parent);
        claimed = scope;
    }

    void bindThread() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                bound = HandlerThread.take(PriorityScheduler.HIGHEST);
                bound.setBound(true);
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    void giveBack(boolean unlessRunning) {
        FeasibilitySet.setMember(settings, false);
        Scope scope;
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                if (unlessRunning && settings.running) {
                    return;
                }
                if (unlessRunning && claimed != null) {
                    settings.forgetInitialScope();
                }
                scope = claimed;
                claimed = null;
                if (bound != null) {
                    bound.setBound(false);
                    bound = null;
                }
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
        if (scope == null) {
            return;
        }
        Areas.swapTrusted(false); // This may run the scope's finalisers.
        try {
            scope.release();
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    @Override
    @SuppressWarnings("deprecation")
    protected void finalize() {
        finalised = true;
        giveBack(true);
    }
}
