package javax.realtime;

/** What a scheduler orders schedulables by. */
public abstract class SchedulingParameters implements Cloneable {
    protected SchedulingParameters() {}

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
