package java.util.concurrent;

import takt.internal.VM;

/** The exceptions with which waits and tasks end. Waiting is never denied, nor are these. */
final class Outcomes {
    private Outcomes() {}

    static TimeoutException timeout() {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            return new TimeoutException();
        } finally {
            VM.swapRegion(region);
        }
    }

    static ExecutionException failure(Throwable cause) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            return new ExecutionException(cause);
        } finally {
            VM.swapRegion(region);
        }
    }

    /**
     * Throws a denial on if the task ran inside its caller's region. There it is the caller's to
     * catch, and does not count as the outcome of the task.
     */
    static void passDenial(Throwable thrown) {
        int region = VM.swapRegion(VM.CRITICAL);
        VM.swapRegion(region);
        if (region != VM.CRITICAL && VM.isDenial(thrown)) {
            throw Outcomes.<RuntimeException>rethrow(thrown);
        }
    }

    /** Throws anything without declaring it; the result only lets callers write "throw". */
    @SuppressWarnings("unchecked")
    static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
