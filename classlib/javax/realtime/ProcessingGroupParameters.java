package javax.realtime;

/** A budget for a group of schedulables. It is checked for sense, but not enforced. */
public class ProcessingGroupParameters implements Cloneable {
    public ProcessingGroupParameters(
            HighResolutionTime start,
            RelativeTime period,
            RelativeTime cost,
            RelativeTime deadline,
            AsyncEventHandler overrunHandler,
            AsyncEventHandler missHandler) {
        Arguments.notNegative(start, "start time");
        Arguments.positive(period, "period");
        Arguments.notNegative(cost, "cost");
        Arguments.notNegative(deadline, "deadline");
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
