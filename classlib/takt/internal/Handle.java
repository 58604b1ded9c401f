package takt.internal;

import java.lang.ref.Cleaner;

/**
 * The address of something outside the heap. It is freed exactly once: after it has been closed or
 * its owner has become unreachable, and only when no native call is using it.
 */
public abstract class Handle implements Runnable {
    private Cleaner.Cleanable registration;
    private long address;
    private int users;
    private boolean open;

    private static final class Shared {
        static final Cleaner CLEANER = Cleaner.create();
    }

    /** No collector finds an owner outside the heap dead, but a scope finalises all it holds. */
    private static final class ScopeEnd {
        private final Handle handle;

        ScopeEnd(Handle handle) {
            this.handle = handle;
        }

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            handle.shut();
        }
    }

    /** Frees the resource, and returns 0 or an error. */
    abstract int free(long resource);

    /** Makes calls that are blocked on the resource return, if that is possible. */
    void wake(long resource) {}

    /** Comes before the resource is made, so that a denial here cannot leak it. */
    final void closeWith(Object owner) {
        Areas.requireOwn(owner);
        if (Areas.of(this) == Areas.HEAP) {
            registration = Shared.CLEANER.register(owner, this);
        } else {
            new ScopeEnd(this);
        }
    }

    final synchronized void adopt(long resource) {
        address = resource;
        open = true;
    }

    final synchronized boolean isOpen() {
        return open;
    }

    /** Returns false if it is closed. Otherwise the address is good until {@link #leave}. */
    final synchronized boolean enter() {
        if (open) {
            users++;
        }
        return open;
    }

    final long address() {
        return address;
    }

    final synchronized void leave() {
        if (--users == 0 && !open) {
            free(address);
        }
    }

    /** Returns 0 or an error. */
    final int close() {
        int result = shut();
        if (registration != null) {
            registration.clean();
        }
        return result;
    }

    @Override
    public final void run() {
        shut();
    }

    private synchronized int shut() {
        if (!open) {
            return 0;
        }
        open = false;
        if (users == 0) {
            return free(address);
        }
        wake(address);
        return 0;
    }
}
