package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Objects;
import takt.internal.Traces;
import takt.internal.VM;

/** Anything that can be thrown. Making one only copies the raw frames; they are decoded on use. */
public class Throwable implements Serializable {
    private String detailMessage;
    private Throwable cause;
    private boolean causeKnown;
    private boolean suppressionDisabled;
    private boolean traceDisabled;

    /** Set by the VM on an instance that it throws again and again, which must never change. */
    private boolean shared;

    /** The trace is in at most one of these two: as captured, or as decoded or set. */
    private transient long[] frames;

    private StackTraceElement[] stackTrace;

    /** The first {@code suppressedCount} elements are in use. */
    private Throwable[] suppressed;

    private int suppressedCount;

    public Throwable() {
        fillInStackTrace();
    }

    public Throwable(String message) {
        fillInStackTrace();
        detailMessage = message;
    }

    public Throwable(String message, Throwable cause) {
        this(message, cause, true, true);
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause, true, true);
    }

    protected Throwable(
            String message, Throwable cause, boolean suppression, boolean writableStackTrace) {
        if (writableStackTrace) {
            fillInStackTrace();
        }
        this.detailMessage = message;
        this.cause = cause;
        causeKnown = true;
        suppressionDisabled = !suppression;
        traceDisabled = !writableStackTrace;
    }

    public String getMessage() {
        return detailMessage;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public synchronized Throwable getCause() {
        return cause;
    }

    public synchronized Throwable initCause(Throwable cause) {
        if (shared) {
            return this;
        }
        if (causeKnown) {
            String text = cause == null ? "a null" : cause.toString();
            throw new IllegalStateException("Can't overwrite cause with " + text, this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        causeKnown = true;
        return this;
    }

    @Override
    public String toString() {
        String name = getClass().getName();
        String message = getLocalizedMessage();
        return message == null ? name : name + ": " + message;
    }

    public void printStackTrace() {
        printStackTrace(System.err);
    }

    public void printStackTrace(PrintStream out) {
        synchronized (out) {
            new TracePrinter(out, null).print(this);
        }
    }

    public void printStackTrace(PrintWriter out) {
        synchronized (out) {
            new TracePrinter(null, out).print(this);
        }
    }

    public synchronized Throwable fillInStackTrace() {
        if (!shared && !traceDisabled) {
            frames = Traces.capture(this);
            stackTrace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        return decodedTrace().clone();
    }

    final long[] capturedFrames() {
        return frames;
    }

    /** The trace itself, not a copy. */
    final synchronized StackTraceElement[] decodedTrace() {
        if (shared) {
            return new StackTraceElement[0];
        }
        if (stackTrace == null) {
            if (!VM.allocatesBeside(this)) {
                return StackTraceElement.decode(frames);
            }
            stackTrace = StackTraceElement.decode(frames);
            frames = null;
        }
        return stackTrace;
    }

    public void setStackTrace(StackTraceElement[] elements) {
        if (shared) {
            return;
        }
        StackTraceElement[] copy = elements.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] == null) {
                throw new NullPointerException("stackTrace[" + i + "]");
            }
        }
        synchronized (this) {
            if (!traceDisabled) {
                stackTrace = copy;
                frames = null;
            }
        }
    }

    public final synchronized void addSuppressed(Throwable exception) {
        if (shared) {
            return;
        }
        if (exception == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", exception);
        }
        Objects.requireNonNull(exception, "Cannot suppress a null exception.");
        if (suppressionDisabled) {
            return;
        }
        if (suppressed == null || suppressedCount == suppressed.length) {
            // try-with-resources calls this while unwinding: a denial would lose both throwables.
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                suppressed = copySuppressed(2 * suppressedCount + 2);
            } finally {
                VM.swapRegion(region);
            }
        }
        suppressed[suppressedCount++] = exception;
    }

    public final synchronized Throwable[] getSuppressed() {
        return copySuppressed(suppressedCount);
    }

    private Throwable[] copySuppressed(int length) {
        Throwable[] copy = new Throwable[length];
        for (int i = 0; i < suppressedCount; i++) {
            copy[i] = suppressed[i];
        }
        return copy;
    }
}
