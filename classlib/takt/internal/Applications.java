package takt.internal;

/**
 * The VM's services for isolated applications, which it names by number. Only the first
 * application, number 0, may manage others. A number is good from {@link #create} until {@link
 * #reclaim}, and the caller sees to it that no other call with that number overlaps those two.
 */
public final class Applications {
    /** Places in the settings of {@link #create}. Sizes are in bytes and times in nanoseconds. */
    public static final int LARGEST_HEAP = 0;

    public static final int HEAP = 1;
    public static final int IMMORTAL = 2;

    /** Bytes a second, or 0 for no limit. */
    public static final int RATE = 3;

    /** For these, -1 keeps the VM's own setting. The MMU is in millionths. */
    public static final int GC_PRIORITY = 4;

    public static final int GC_CYCLE = 5;
    public static final int MMU = 6;
    public static final int MMU_WINDOW = 7;

    /** What all its scopes together may take. */
    public static final int SCOPES = 8;

    public static final int SETTING_COUNT = 9;

    /** What {@link #figure} can tell. */
    public static final int HEAP_SIZE = 0;

    public static final int HEAP_FREE = 1;
    public static final int ALLOCATED = 2;
    public static final int CYCLES = 3;
    public static final int PANICS = 4;
    public static final int IMMORTAL_USED = 5;
    public static final int ALLOWED_RATE = 6;
    public static final int THREADS = 7;
    public static final int DEADLINE_MISSES = 8;
    public static final int EXIT_STATUS = 9;

    /** 1 or 0. */
    public static final int HALTED = 10;

    /** The room that the VM has for all further heaps and areas, whichever the application. */
    public static final int AREA_SPACE = 11;

    /** Told of a new budget, on a thread of the application's own. */
    public interface Listener {
        void budgetChanges(long heap, long rate);
    }

    /** Like every static, one for each application. */
    public static volatile Listener listener;

    private Applications() {}

    /** The calling thread's. */
    public static native int current();

    public static native String name(int application);

    /**
     * Makes an application, which then keeps the VM alive until it is reclaimed. The class path is
     * searched after the VM's. It, the collector and the schedule may be null.
     */
    public static native int create(
            String name, String classPath, String collector, String schedule, long[] settings);

    /** If this throws, the application has been halted. */
    public static native void start(int application, String main, String[] arguments, int priority);

    /**
     * Its threads unwind at their next safepoint, and no handler or hook of it runs. False if it
     * had halted already.
     */
    public static native boolean halt(int application, int status);

    /** Waits for an application that has halted and has no thread left. Gives each one once. */
    public static native int awaitEnded();

    /** Why its program could not be started, or null. */
    public static native String failure(int application);

    public static native long figure(int application, int which);

    /** Gives back all that an ended application had. */
    public static native void reclaim(int application);

    /** Lets the VM end without it: the last step, after those who wait for it have been told. */
    public static native void dismiss();

    /**
     * Starts a change of budget, in place of any that is under way. False if no thread can be
     * started. A heap that cannot shrink so far keeps its size, so read HEAP_SIZE afterwards.
     */
    public static native boolean changeBudget(int application, long heap, long rate);

    /** Waits until that change is done or the application has halted. False after the time-out. */
    public static native boolean awaitBudget(int application, long nanos);

    /** The first object of common immortal memory that any application has offered, or null. */
    public static native Object commonRoot(Object offered);

    /** The VM calls this in the application, before it takes memory away and after it gives. */
    private static void budgetChanges(long heap, long rate) {
        Listener told = listener;
        if (told != null) {
            told.budgetChanges(heap, rate);
        }
    }
}
