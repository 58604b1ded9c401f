package java.util.logging;

import takt.internal.VM;

/** Reports the first failure of a handler on standard error, and ignores later ones. */
public class ErrorManager {
    public static final int GENERIC_FAILURE = 0;
    public static final int WRITE_FAILURE = 1;
    public static final int FLUSH_FAILURE = 2;
    public static final int CLOSE_FAILURE = 3;
    public static final int OPEN_FAILURE = 4;
    public static final int FORMAT_FAILURE = 5;

    private boolean reported;

    public ErrorManager() {}

    public synchronized void error(String message, Exception cause, int code) {
        if (!reported) {
            String detail = message == null ? "" : ": " + message;
            System.err.println("java.util.logging.ErrorManager: " + code + detail);
            reported = true;
            if (cause != null) {
                cause.printStackTrace();
            }
        }
    }

    /** Logging swallows failures, but a denial belongs to the region around the call. */
    static void rethrowDenial(Exception thrown) {
        if (thrown instanceof RuntimeException unchecked && VM.isDenial(thrown)) {
            throw unchecked;
        }
    }
}
