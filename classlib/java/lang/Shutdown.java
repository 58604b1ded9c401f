package java.lang;

import takt.internal.VM;
import takt.internal.Waits;

/** The end of a program: its hooks run once, all at the same time, and then the VM halts. */
final class Shutdown {
    /** Held while the hooks run, so a second thread that exits cannot cut them short. */
    private static final Object ENDING = new Object();

    /** Replaced at each change, under the class's monitor. Null once shutdown has begun. */
    private static Thread[] hooks = new Thread[0];

    private Shutdown() {}

    static synchronized void addHook(Thread hook) {
        int index = indexOf(hook);
        if (hook.isAlive()) {
            throw new IllegalArgumentException("Hook already running");
        }
        if (index >= 0) {
            throw new IllegalArgumentException("Hook previously registered");
        }
        int area = VM.enterAreaOf(null);
        try {
            Thread[] more = new Thread[hooks.length + 1];
            System.arraycopy(hooks, 0, more, 0, hooks.length);
            more[hooks.length] = hook;
            hooks = more;
        } finally {
            VM.leaveArea(area);
        }
    }

    static synchronized boolean removeHook(Thread hook) {
        int index = indexOf(hook);
        if (index < 0) {
            return false;
        }
        int area = VM.enterAreaOf(null);
        try {
            Thread[] fewer = new Thread[hooks.length - 1];
            System.arraycopy(hooks, 0, fewer, 0, index);
            System.arraycopy(hooks, index + 1, fewer, index, fewer.length - index);
            hooks = fewer;
        } finally {
            VM.leaveArea(area);
        }
        return true;
    }

    private static int indexOf(Thread hook) {
        if (hooks == null) {
            throw new IllegalStateException("Shutdown in progress");
        }
        if (hook == null) {
            throw new NullPointerException();
        }
        int index = hooks.length - 1;
        while (index >= 0 && hooks[index] != hook) {
            index--;
        }
        return index;
    }

    private static synchronized Thread[] takeHooks() {
        Thread[] taken = hooks;
        hooks = null;
        return taken;
    }

    static void exit(int status) {
        VM.swapRegion(VM.CRITICAL);
        synchronized (ENDING) {
            try {
                runHooks();
            } finally {
                VM.halt(status);
            }
        }
    }

    /** The VM calls this when the last non-daemon thread has ended. */
    static void runHooks() {
        synchronized (ENDING) {
            Thread[] taken = takeHooks();
            if (taken == null) {
                return;
            }
            for (Thread hook : taken) {
                if (hook.isUnstarted()) {
                    hook.start();
                }
            }
            for (Thread hook : taken) {
                synchronized (hook) {
                    while (hook.isAlive()) {
                        Waits.awaitUninterruptibly(hook);
                    }
                }
            }
        }
    }
}
