package javax.realtime;

/** A scope that allocates in time linear in the object's size. It takes its maximum at once. */
public class LTMemory extends ScopedMemory {
    public LTMemory(long size) {
        super(size);
    }

    public LTMemory(long size, Runnable logic) {
        super(size, logic);
    }

    public LTMemory(long initial, long maximum) {
        super(checkSizes(initial, maximum));
    }

    public LTMemory(long initial, long maximum, Runnable logic) {
        super(checkSizes(initial, maximum), logic);
    }

    public LTMemory(SizeEstimator size) {
        super(size);
    }

    public LTMemory(SizeEstimator size, Runnable logic) {
        super(size, logic);
    }

    public LTMemory(SizeEstimator initial, SizeEstimator maximum) {
        this(estimate(initial), estimate(maximum));
    }

    public LTMemory(SizeEstimator initial, SizeEstimator maximum, Runnable logic) {
        this(estimate(initial), estimate(maximum), logic);
    }
}
