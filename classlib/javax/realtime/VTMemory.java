package javax.realtime;

/** A scope that promises no allocation time. In takt it is as quick as an LTMemory. */
public class VTMemory extends ScopedMemory {
    public VTMemory(long size) {
        super(size);
    }

    public VTMemory(long size, Runnable logic) {
        super(size, logic);
    }

    public VTMemory(long initial, long maximum) {
        super(checkSizes(initial, maximum));
    }

    public VTMemory(long initial, long maximum, Runnable logic) {
        super(checkSizes(initial, maximum), logic);
    }

    public VTMemory(SizeEstimator size) {
        super(size);
    }

    public VTMemory(SizeEstimator size, Runnable logic) {
        super(size, logic);
    }

    public VTMemory(SizeEstimator initial, SizeEstimator maximum) {
        this(estimate(initial), estimate(maximum));
    }

    public VTMemory(SizeEstimator initial, SizeEstimator maximum, Runnable logic) {
        this(estimate(initial), estimate(maximum), logic);
    }
}
