package javax.realtime;

/** A policy against priority inversion. Every monitor has priority inheritance, and no other. */
public abstract class MonitorControl {
    protected MonitorControl() {}

    public static MonitorControl getMonitorControl() {
        return PriorityInheritance.instance();
    }

    public static MonitorControl getMonitorControl(Object monitor) {
        Arguments.required(monitor, "monitor");
        return PriorityInheritance.instance();
    }

    /** Returns the policy that was in force. */
    public static MonitorControl setMonitorControl(MonitorControl policy) {
        if (!(Arguments.required(policy, "policy") instanceof PriorityInheritance)) {
            throw new UnsupportedOperationException("takt has only PriorityInheritance");
        }
        return PriorityInheritance.instance();
    }

    public static MonitorControl setMonitorControl(Object monitor, MonitorControl policy) {
        Arguments.required(monitor, "monitor");
        return setMonitorControl(policy);
    }
}
