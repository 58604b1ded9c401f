package javax.realtime;

import takt.internal.Areas;
import takt.internal.Interruption;
import takt.internal.Realtime;
import takt.internal.ThreadRole;

/**
 * A thread's pending asynchronous exceptions. A plain thread gets this role at its first
 * doInterruptible. The generic exception goes before all others, and an outer before an inner.
 *
 * <p>While a fired exception is pending the interrupt flag stays set, so that each blocking call
 * ends at once. Methods that do not take Releases.LOCK need it.
 */
class InterruptibleRole extends ThreadRole {
    /** The exception of the innermost doInterruptible; each names the one around it. */
    AsynchronouslyInterruptedException innermost;

    private boolean genericPending;

    /** Whether the flag is set on behalf of a fired exception, and what it is otherwise. */
    private boolean flagBorrowed;

    private boolean ownFlag;

    InterruptibleRole(Thread thread) {
        super(thread);
    }

    static InterruptibleRole ofCaller() {
        InterruptibleRole role = (InterruptibleRole) current();
        if (role == null) {
            Thread thread = Thread.currentThread();
            int outer = Areas.swap(Areas.of(thread));
            try {
                role = new InterruptibleRole(thread);
            } finally {
                Areas.swap(outer);
            }
            role.attach();
        }
        return role;
    }

    private AsynchronouslyInterruptedException outermostFired() {
        AsynchronouslyInterruptedException found = null;
        for (AsynchronouslyInterruptedException each = innermost; each != null; each = each.outer) {
            found = each.isPending() ? each : found;
        }
        return found;
    }

    /** Brings the VM's two flags in line with what is pending. */
    final void publish() {
        boolean fired = outermostFired() != null;
        if (thread.isAlive()) {
            Interruption.post(thread, fired || genericPending);
        }
        if (fired) {
            boolean before = Realtime.swapInterrupted(thread, true);
            ownFlag = flagBorrowed ? ownFlag : before;
        } else if (flagBorrowed) {
            Realtime.swapInterrupted(thread, ownFlag);
        }
        flagBorrowed = fired;
    }

    private void setOwnFlag(boolean on) {
        ownFlag = on;
        Realtime.swapInterrupted(thread, on || flagBorrowed);
    }

    @Override
    public final void interrupt() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                genericPending = thread instanceof RealtimeThread;
                publish();
                setOwnFlag(true);
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** Returns whether the generic exception was pending. */
    final boolean clearGeneric() {
        if (!genericPending) {
            return false;
        }
        genericPending = false;
        setOwnFlag(false);
        publish();
        return true;
    }

    @Override
    public final InterruptedException deliver(boolean blocking) {
        AsynchronouslyInterruptedException generic = AsynchronouslyInterruptedException.GENERIC;
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                if (genericPending) {
                    if (blocking) {
                        setOwnFlag(false);
                    }
                    return generic;
                }
                AsynchronouslyInterruptedException fired = outermostFired();
                if (fired != null) {
                    fired.delivered = true;
                    Realtime.swapInterrupted(thread, true);
                }
                return fired;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }
}
