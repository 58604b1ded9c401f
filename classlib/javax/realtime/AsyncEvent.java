package javax.realtime;

import takt.internal.Areas;

/** Something that happens, and the handlers that are released when it does. */
public class AsyncEvent {
    /** Orders changes, so that the array can grow outside Releases.LOCK. */
    private final Object changing = new Object();

    /** The first {@code count} are attached. Changed under both locks. */
    private AsyncEventHandler[] handlers = new AsyncEventHandler[1];

    private int count;

    public AsyncEvent() {
        Areas.requireOwn(this);
    }

    /** Does nothing if the handler is attached already. */
    public void addHandler(AsyncEventHandler handler) {
        change(Arguments.required(handler, "handler"), null, false);
    }

    public void removeHandler(AsyncEventHandler handler) {
        change(null, handler, false);
    }

    /** Detaches all others. Null leaves none. */
    public void setHandler(AsyncEventHandler handler) {
        change(handler, null, true);
    }

    public boolean handledBy(AsyncEventHandler handler) {
        checkUsable();
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                return isAttached(handler);
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** Releases all the other handlers even if one refuses the firing as too early. */
    public void fire() {
        boolean accepted;
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                accepted = releaseHandlers();
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
        if (!accepted) {
            throw HandlerReleases.tooSoon();
        }
    }

    public ReleaseParameters createReleaseParameters() {
        checkUsable();
        return new AperiodicParameters();
    }

    /** A timer refuses any use once it is destroyed. */
    void checkUsable() {}

    final void change(AsyncEventHandler added, AsyncEventHandler removed, boolean removeOthers) {
        checkUsable();
        Arguments.storable(Areas.of(this), added, "the handler");
        synchronized (changing) {
            boolean grows = added != null && !removeOthers && count == handlers.length;
            AsyncEventHandler[] target = grows ? allocate(2 * count) : handlers;
            // A clone shares the array of its original, which may lie further out.
            Arguments.storable(Areas.of(target), added, "the handler");
            boolean trusted = Areas.swapTrusted(true);
            try {
                synchronized (Releases.LOCK) {
                    keepOnly(target, removed, removeOthers);
                    if (added != null && !isAttached(added)) {
                        handlers[count++] = added;
                        added.attachments++;
                    }
                    handlersChanged();
                }
            } finally {
                Areas.swapTrusted(trusted);
            }
        }
    }

    private AsyncEventHandler[] allocate(int length) {
        int outer = Areas.swap(Areas.of(this));
        try {
            return new AsyncEventHandler[length];
        } finally {
            Areas.swap(outer);
        }
    }

    // The rest need Releases.LOCK.

    /** Moves the handlers that stay to the front of {@code target}, which becomes the array. */
    private void keepOnly(AsyncEventHandler[] target, AsyncEventHandler removed, boolean none) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            AsyncEventHandler each = handlers[i];
            handlers[i] = null;
            if (none || each == removed) {
                each.attachments--;
            } else {
                target[kept++] = each;
            }
        }
        handlers = target;
        count = kept;
    }

    void handlersChanged() {}

    private boolean isAttached(AsyncEventHandler handler) {
        int i = 0;
        while (i < count && handlers[i] != handler) {
            i++;
        }
        return i < count;
    }

    final boolean hasOnlyDaemons() {
        int i = 0;
        while (i < count && handlers[i].daemon) {
            i++;
        }
        return i == count;
    }

    /** False if a handler wants a MITViolationException. */
    final boolean releaseHandlers() {
        boolean accepted = true;
        for (int i = 0; i < count; i++) {
            accepted &= handlers[i].releases.arrive(1);
        }
        return accepted;
    }
}
