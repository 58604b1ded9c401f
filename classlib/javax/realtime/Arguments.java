package javax.realtime;

import takt.internal.Areas;

/** Checks of arguments. The RTSJ answers a null with IllegalArgumentException too. */
final class Arguments {
    private Arguments() {}

    static <T> T required(T value, String what) {
        if (value == null) {
            throw new IllegalArgumentException(what + " is null");
        }
        return value;
    }

    /** Returns the time in nanoseconds. */
    static long positive(RelativeTime time, String what) {
        long nanos = required(time, what).toNanos();
        if (nanos <= 0) {
            throw new IllegalArgumentException(what + " is not positive: " + time);
        }
        return nanos;
    }

    /** Lets null and any absolute time pass. */
    static <T extends HighResolutionTime> T notNegative(T time, String what) {
        if (time instanceof RelativeTime span && span.toNanos() < 0) {
            throw new IllegalArgumentException(what + " is negative: " + time);
        }
        return time;
    }

    static long notNegative(long value, String what) {
        if (value < 0) {
            throw new IllegalArgumentException(what + " is negative: " + value);
        }
        return value;
    }

    /** Applies the assignment rules to a reference that is kept without the VM's own check. */
    static void storable(int holderArea, Object value, String what) {
        if (value != null && !Areas.mayStore(holderArea, value)) {
            throw new IllegalAssignmentError(what + " lies in a scope that may end too soon");
        }
    }
}
