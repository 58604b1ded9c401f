package javax.realtime;

/** Fixed, preemptive priorities: the VM's dispatcher, as the RTSJ names it. */
public class PriorityScheduler extends Scheduler {
    static final int LOWEST = 11;
    static final int HIGHEST = 38;
    static final int NORM = LOWEST + (HIGHEST - LOWEST) / 3;

    public static final int MIN_PRIORITY;
    public static final int MAX_PRIORITY;

    // Assigned here so that they are not compiled into programs.
    static {
        MIN_PRIORITY = LOWEST;
        MAX_PRIORITY = HIGHEST;
    }

    private static final PriorityScheduler INSTANCE = new PriorityScheduler();

    protected PriorityScheduler() {}

    public static PriorityScheduler instance() {
        return INSTANCE;
    }

    /** The ordinary priorities are accepted too. */
    static void checkPriority(int priority) {
        if (priority < Thread.MIN_PRIORITY || priority > HIGHEST) {
            throw new IllegalArgumentException(
                    "priority " + priority + " is not between 1 and " + HIGHEST);
        }
    }

    public int getMaxPriority() {
        return HIGHEST;
    }

    public int getMinPriority() {
        return LOWEST;
    }

    public int getNormPriority() {
        return NORM;
    }

    private static boolean isPlain(Thread thread) {
        return thread != null && !(thread instanceof RealtimeThread);
    }

    public static int getMaxPriority(Thread thread) {
        return isPlain(thread) ? Thread.MAX_PRIORITY : HIGHEST;
    }

    public static int getMinPriority(Thread thread) {
        return isPlain(thread) ? Thread.MIN_PRIORITY : LOWEST;
    }

    public static int getNormPriority(Thread thread) {
        return isPlain(thread) ? Thread.NORM_PRIORITY : NORM;
    }

    @Override
    public boolean isFeasible() {
        return FeasibilitySet.isFeasible();
    }

    @Override
    public String getPolicyName() {
        return "Fixed Priority";
    }
}
