package javax.realtime;

/** A monitor's owner runs at the highest priority of the threads that it keeps waiting. */
public class PriorityInheritance extends MonitorControl {
    private static final PriorityInheritance INSTANCE = new PriorityInheritance();

    private PriorityInheritance() {}

    public static PriorityInheritance instance() {
        return INSTANCE;
    }
}
