package javax.realtime;

import takt.internal.Areas;

/**
 * What a schedulable holds beyond its own memory: the scope that is its initial area, a place in
 * the feasibility set, a bound thread. They go back when it ends, or else when it is finalised.
 */
final class Holdings {
    private final Settings settings;
    private Scope claimed;
    private HandlerThread bound;

    Holdings(Settings settings) {
        this.settings = settings;
    }

    void claim(Scope scope, int parent) {
        scope.acquire(parent);
        claimed = scope;
    }

    HandlerThread bindThread() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                bound = HandlerThread.take(PriorityScheduler.HIGHEST);
                bound.setBound(true);
                return bound;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    void giveBack() {
        FeasibilitySet.setMember(settings, false);
        Scope scope;
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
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
        if (scope != null) {
            scope.release();
        }
    }

    @Override
    @SuppressWarnings("deprecation")
    protected void finalize() {
        giveBack();
    }
}
