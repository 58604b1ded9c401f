package javax.realtime;

import takt.internal.Areas;

/**
 * An exception that another thread can make this one throw, in methods that declare it and in
 * blocking calls. It stays pending until it is cleared or its doInterruptible ends.
 */
public class AsynchronouslyInterruptedException extends InterruptedException {
    /** All threads throw this one, so it has no stack trace to show or to decode. */
    static final AsynchronouslyInterruptedException GENERIC =
            new AsynchronouslyInterruptedException();

    static {
        GENERIC.setStackTrace(new StackTraceElement[0]);
    }

    private static final int FIRE = 0;
    private static final int ENABLE = 1;
    private static final int DISABLE = 2;
    private static final int CLEAR = 3;

    // Under Releases.LOCK. The target is the thread in doInterruptible, or null.
    private transient InterruptibleRole target;
    transient AsynchronouslyInterruptedException outer;
    transient boolean delivered;
    private transient boolean fired;
    private transient volatile boolean enabled;

    public AsynchronouslyInterruptedException() {}

    /** The exception that RealtimeThread.interrupt makes pending. */
    public static AsynchronouslyInterruptedException getGeneric() {
        return GENERIC;
    }

    /** False, at once, if another call on this exception is under way. */
    public boolean doInterruptible(Interruptible logic) {
        Arguments.required(logic, "logic");
        if (!open(InterruptibleRole.ofCaller())) {
            return false;
        }
        AsynchronouslyInterruptedException caught = null;
        boolean interrupted;
        try {
            logic.run(this);
        } catch (AsynchronouslyInterruptedException thrown) {
            caught = thrown;
        } finally {
            interrupted = close();
        }
        if (caught != null || interrupted) {
            logic.interruptAction(caught != null ? caught : this);
        }
        return true;
    }

    private boolean open(InterruptibleRole role) {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                if (target != null) {
                    return false;
                }
                setTimeLimit(true);
                target = role;
                outer = role.innermost;
                role.innermost = this;
                enabled = true;
                return true;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** Returns whether this exception was thrown and is still pending. */
    private boolean close() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                boolean interrupted = fired && delivered;
                setTimeLimit(false);
                target.innermost = outer;
                if (this == GENERIC) {
                    target.clearGeneric();
                }
                target.publish();
                target = null;
                outer = null;
                enabled = false;
                fired = false;
                delivered = false;
                return interrupted;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** For Timed, as doInterruptible begins and ends. Called under Releases.LOCK. */
    void setTimeLimit(boolean running) {}

    final boolean isPending() {
        return fired && enabled;
    }

    /** False outside doInterruptible, or if it has been fired already or is disabled. */
    public boolean fire() {
        return change(FIRE);
    }

    /** Returns whether this call enabled it. A firing that came meanwhile takes effect now. */
    public boolean enable() {
        return change(ENABLE);
    }

    /** Returns whether this call disabled it. */
    public boolean disable() {
        return change(DISABLE);
    }

    /** False outside doInterruptible. */
    public boolean isEnabled() {
        return enabled;
    }

    /** Returns whether this was pending for the calling thread; it no longer is. */
    public boolean clear() {
        return change(CLEAR);
    }

    /** What a time limit does, whatever a subclass has made of fire. */
    final void expire() {
        change(FIRE);
    }

    private boolean change(int request) {
        InterruptibleRole caller = (InterruptibleRole) InterruptibleRole.current();
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                boolean clearsGeneric = request == CLEAR && this == GENERIC && caller != null;
                if (clearsGeneric && caller.clearGeneric()) {
                    return true;
                }
                if (target == null || (request == CLEAR && target != caller)) {
                    return false;
                }
                boolean changed = apply(request);
                target.publish();
                return changed;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    private boolean apply(int request) {
        boolean wasFired = fired;
        boolean wasEnabled = enabled;
        switch (request) {
            case FIRE:
                fired = true;
                return !wasFired && enabled;
            case CLEAR:
                fired = false;
                delivered = false;
                return wasFired;
            default:
                enabled = request == ENABLE;
                return enabled != wasEnabled;
        }
    }
}
