package javax.realtime;

/** A priority. Changing it changes that of every schedulable that uses this object. */
public class PriorityParameters extends SchedulingParameters {
    volatile int priority;

    /** Once a schedulable has taken this object, it accepts only the scheduler's priorities. */
    volatile boolean used;

    public PriorityParameters(int priority) {
        this.priority = priority;
    }

    public int getPriority() {
        return priority;
    }

    public void setPriority(int priority) {
        if (used) {
            PriorityScheduler.checkPriority(priority);
        }
        this.priority = priority;
        if (used) {
            RealtimeRole.parametersChanged(this);
        }
    }

    @Override
    public Object clone() {
        PriorityParameters copy = (PriorityParameters) super.clone();
        copy.used = false;
        return copy;
    }

    @Override
    public String toString() {
        return Integer.toString(priority);
    }
}
