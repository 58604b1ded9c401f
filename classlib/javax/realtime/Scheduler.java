package javax.realtime;

/** A policy with its test of feasibility. Whatever the policy, threads run by their priorities. */
public abstract class Scheduler {
    /** Null stands for the priority scheduler. */
    static volatile Scheduler chosenDefault;

    protected Scheduler() {}

    public static Scheduler getDefaultScheduler() {
        Scheduler chosen = chosenDefault;
        return chosen != null ? chosen : PriorityScheduler.instance();
    }

    public static void setDefaultScheduler(Scheduler scheduler) {
        chosenDefault = scheduler;
    }

    public abstract boolean isFeasible();

    public abstract String getPolicyName();
}
