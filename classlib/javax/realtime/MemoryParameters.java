package javax.realtime;

/** Limits, in bytes, on what a schedulable allocates. */
public class MemoryParameters implements Cloneable {
    public static final long NO_MAX = -1;

    final long maxMemoryArea;
    final long maxImmortal;
    private volatile long allocationRate;

    public MemoryParameters(long maxMemoryArea, long maxImmortal) {
        this(maxMemoryArea, maxImmortal, NO_MAX);
    }

    public MemoryParameters(long maxMemoryArea, long maxImmortal, long allocationRate) {
        this.maxMemoryArea = checkLimit(maxMemoryArea, "maxMemoryArea");
        this.maxImmortal = checkLimit(maxImmortal, "maxImmortal");
        this.allocationRate = checkLimit(allocationRate, "allocationRate");
    }

    private static long checkLimit(long limit, String what) {
        return limit == NO_MAX ? limit : Arguments.notNegative(limit, what);
    }

    public long getMaxMemoryArea() {
        return maxMemoryArea;
    }

    public long getMaxImmortal() {
        return maxImmortal;
    }

    public long getAllocationRate() {
        return allocationRate;
    }

    public void setAllocationRate(long allocationRate) {
        this.allocationRate = checkLimit(allocationRate, "allocationRate");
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
