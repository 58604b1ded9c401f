package javax.realtime;

import takt.internal.Areas;
import takt.internal.Atomics;
import takt.internal.VM;
import takt.internal.Waits;

/**
 * The life of one scoped area: its users, its parent and its portal.
 *
 * <p>The count leaves and reaches zero only under this monitor, which the last user holds while it
 * runs the finalisers; so whoever waits to enter lends it its priority. Any other change of the
 * count takes no lock. Whoever uses a scope through its stack also uses all its ancestors.
 *
 * <p>Scopes are found by number and used by no-heap threads even where this object is on the heap.
 */
final class Scope {
    private static final long USERS = Atomics.fieldOffset(Scope.class, "users");

    final int id;
    ScopedMemory area;

    private volatile int users;
    private int parent;
    private int timesEmptied;
    private boolean unreachable;

    /** The scope that this object lies in, if that is no ancestor: it must outlast the use. */
    private int heldHome;

    // These point into the scope itself, and are cleared when it is emptied.
    private volatile Object portal;
    private volatile RealtimeRole departed;

    Scope(long bytes) {
        Areas.requireOwn(this);
        id = create(bytes);
    }

    private static int create(long bytes) {
        int created = Areas.createScope(bytes);
        if (created == 0 && RealtimeRole.mayUseHeap()) {
            System.gc();
            System.runFinalization();
            created = Areas.createScope(bytes);
        }
        if (created == 0) {
            throw new OutOfMemoryError("no room for a scope of " + bytes + " bytes");
        }
        return created;
    }

    /** It is still in use if a schedulable that is finalised with it has yet to let go. */
    @Override
    @SuppressWarnings("deprecation")
    protected synchronized void finalize() {
        unreachable = true;
        if (id != 0 && users == 0) {
            Areas.destroyScope(id);
        }
    }

    /** The scope must be in use. */
    static Scope of(int id) {
        boolean trusted = Areas.swapTrusted(true);
        Scope scope = ((ScopedMemory) Areas.owner(id)).scope;
        Areas.swapTrusted(trusted);
        return scope;
    }

    int users() {
        return users;
    }

    Object portal() {
        return portal;
    }

    void setPortal(Object object) {
        boolean trusted = Areas.swapTrusted(true);
        portal = object;
        Areas.swapTrusted(trusted);
    }

    /** Adds a user whose nearest scope is {@code under}, or 0. */
    synchronized void acquire(int under) {
        if (users == 0) {
            if (unreachable) {
                throw new IllegalStateException("the scope has been finalised");
            }
            parent = under;
            Areas.openScope(id, under, area);
            heldHome = Areas.mayStore(id, this) ? 0 : Areas.of(this);
            retainChain(heldHome);
        } else if (parent != under) {
            throw new ScopedCycleException("the scope is in use under another parent");
        }
        Atomics.getAndAddInt(this, USERS, 1);
    }

    synchronized void acquireWhenUnused(int under, long nanos) throws InterruptedException {
        for (long left = nanos; users > 0 && left > 0; ) {
            left = Waits.await(this, left);
        }
        acquire(under);
    }

    synchronized void awaitEmptied(long nanos) throws InterruptedException {
        int before = timesEmptied;
        for (long left = nanos; users > 0 && timesEmptied == before && left > 0; ) {
            left = Waits.await(this, left);
        }
    }

    private boolean releaseUnlessLast() {
        for (int seen = users; seen > 1; seen = users) {
            if (Atomics.compareAndSetInt(this, USERS, seen, seen - 1)) {
                return true;
            }
        }
        return false;
    }

    /** A finaliser may start a new user, to whom the emptying then falls. */
    void release() {
        int home;
        synchronized (this) {
            if (releaseUnlessLast()) {
                return;
            }
            runFinalisers();
            if (releaseUnlessLast()) {
                return;
            }
            home = heldHome;
            empty();
        }
        releaseChain(home);
    }

    private void runFinalisers() {
        Object next = Areas.nextFinalizable(id);
        if (next == null) {
            return;
        }
        RealtimeRole role = RealtimeRole.orNull();
        boolean onStack = role != null && role.stack.contains(id);
        long visit = onStack ? AreaStack.visit(id) : Areas.swap(id);
        try {
            for (; next != null; next = Areas.nextFinalizable(id)) {
                VM.finalizeObject(next);
            }
        } finally {
            if (onStack) {
                AreaStack.endVisit(visit);
            } else {
                Areas.swap((int) visit);
            }
        }
    }

    private void empty() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            outwaitDeparted();
            portal = null;
        } finally {
            Areas.swapTrusted(trusted);
        }
        Areas.closeScope(id);
        parent = 0;
        timesEmptied++;
        users = 0;
        if (unreachable) {
            Areas.destroyScope(id);
        }
        notifyAll();
    }

    /** An ending thread has done with its object when it gives up that object's monitor. */
    private void outwaitDeparted() {
        while (departed != null) {
            synchronized (departed.thread) {
                departed = departed.nextDeparted;
            }
        }
    }

    /** Notes that a thread whose object lies in this scope is ending. Needs Releases.LOCK. */
    void noteDeparture(RealtimeRole role) {
        role.nextDeparted = departed;
        departed = role;
    }

    // The rest take any area, and act on it, if it is a scope, and on its ancestors.

    /** Someone must be using the area already. */
    static void retainChain(int area) {
        for (int each = area; MemoryArea.isScope(each); each = of(each).parent) {
            Atomics.getAndAddInt(of(each), USERS, 1);
        }
    }

    static void releaseChain(int area) {
        for (int each = area; MemoryArea.isScope(each); ) {
            Scope scope = of(each);
            each = scope.parent;
            scope.release();
        }
    }

    /**
     * For a caller that cannot run finalisers: where it is the last user, a handler thread takes
     * over, at that priority. Needs Releases.LOCK.
     */
    static void abandonChain(int area, int priority) {
        for (int each = area; MemoryArea.isScope(each); ) {
            Scope scope = of(each);
            each = scope.parent;
            if (!scope.releaseUnlessLast()) {
                HandlerThread.take(priority).releaseScopes(scope.id, priority);
                return;
            }
        }
    }

    /** Pushes the outermost first. */
    static void pushChain(AreaStack stack, int area) {
        if (MemoryArea.isScope(area)) {
            pushChain(stack, of(area).parent);
            stack.push(area);
        }
    }
}
