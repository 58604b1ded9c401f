package java.lang.ref;

import takt.internal.Finalization;
import takt.internal.ServiceThread;
import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/**
 * Stands for one object whose finaliser has yet to run. When the collector finds the object dead,
 * it revives it, moves it from the referent to {@link #due}, and passes this to the thread.
 */
final class Finalizer extends Reference<Object> {
    private static final Object LOCK = new Object();
    private static final Runner RUNNER = new Runner();

    /** All of them, so that they outlive their objects. */
    private static Finalizer newest;

    private static long requests;
    private static long served;

    private Finalizer older;
    private Finalizer newer;
    private Object due;

    private static final class Runner extends ServiceThread {
        Runner() {
            super("Finalizer");
            setPriority(NORM_PRIORITY);
        }

        @Override
        public void run() {
            enlist();
            while (true) {
                long request;
                synchronized (LOCK) {
                    request = requests;
                }
                boolean worked = runDue();
                synchronized (LOCK) {
                    served = request;
                    LOCK.notifyAll();
                }
                // A finaliser may have used up the permit that was meant for this.
                if (!worked) {
                    Thread.interrupted();
                    Threads.park(Threads.FOREVER);
                }
            }
        }
    }

    static {
        RUNNER.start();
        Finalization.drain = Finalizer::drain;
    }

    private Finalizer(Object object) {
        super(object, null);
    }

    /** Makes the calling thread the one that the VM unparks when there is work. */
    private static native void enlist();

    /** The chain, through nextPending, of those that have become due; or null. */
    private static native Finalizer takeDue();

    /** An object of the common heap that is due, or null. */
    private static native Object takeCommon();

    /** The VM calls this for each new object that has a finaliser. */
    static void register(Object object) {
        Finalizer added = new Finalizer(object);
        synchronized (LOCK) {
            added.older = newest;
            if (newest != null) {
                newest.newer = added;
            }
            newest = added;
        }
    }

    private static boolean runDue() {
        Finalizer next = takeDue();
        boolean worked = next != null;
        while (next != null) {
            next = next.runAndAdvance();
        }
        for (Object common = takeCommon(); common != null; common = takeCommon()) {
            VM.finalizeObject(common);
            worked = true;
        }
        return worked;
    }

    private Finalizer runAndAdvance() {
        Finalizer following = (Finalizer) nextPending;
        synchronized (LOCK) {
            if (newer == null) {
                newest = older;
            } else {
                newer.older = older;
            }
            if (older != null) {
                older.newer = newer;
            }
        }
        VM.finalizeObject(due);
        return following;
    }

    private static void drain() {
        synchronized (LOCK) {
            long request = ++requests;
            Threads.unpark(RUNNER);
            boolean interrupted = false;
            while (served < request && Thread.currentThread() != RUNNER) {
                interrupted |= Waits.awaitUninterruptibly(LOCK);
            }
            Waits.restoreInterrupt(interrupted);
        }
    }
}
