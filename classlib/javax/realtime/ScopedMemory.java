package javax.realtime;

import takt.internal.Areas;
import takt.internal.Threads;
import takt.internal.Waits;

/** An area that is emptied whenever its last user leaves. {@link Scope} counts the users. */
public abstract class ScopedMemory extends MemoryArea {
    final Scope scope;
    private final long size;

    public ScopedMemory(long size) {
        this(size, null);
    }

    public ScopedMemory(long size, Runnable logic) {
        this(new Scope(Arguments.notNegative(size, "size")), size, logic);
    }

    public ScopedMemory(SizeEstimator size) {
        this(estimate(size), null);
    }

    public ScopedMemory(SizeEstimator size, Runnable logic) {
        this(estimate(size), logic);
    }

    private ScopedMemory(Scope scope, long size, Runnable logic) {
        super(logic, scope.id);
        this.scope = scope;
        this.size = size;
        scope.area = this;
    }

    /** Returns the maximum. */
    static long checkSizes(long initial, long maximum) {
        if (Arguments.notNegative(initial, "initial size") > maximum) {
            throw new IllegalArgumentException(
                    "initial size " + initial + " exceeds maximum size " + maximum);
        }
        return maximum;
    }

    @Override
    public long size() {
        return size;
    }

    /** An unused scope is empty, and once it is finalised its number means nothing. */
    @Override
    public long memoryConsumed() {
        return scope.users() == 0 ? 0 : super.memoryConsumed();
    }

    public long getMaximumSize() {
        return size;
    }

    public int getReferenceCount() {
        return scope.users();
    }

    private void checkOnOwnStack() {
        if (!RealtimeRole.required().stack.contains(id) || scope.users() == 0) {
            throw AreaStack.notOnStack();
        }
    }

    public Object getPortal() {
        checkOnOwnStack();
        Object portal = scope.portal();
        Arguments.storable(Areas.current(), portal, "the portal");
        return portal;
    }

    public void setPortal(Object object) {
        checkOnOwnStack();
        if (object == null) {
            return;
        }
        if (Areas.of(object) != id) {
            throw new IllegalAssignmentError("a portal must be allocated in its own scope");
        }
        scope.setPortal(object);
    }

    @Override
    public void enter(Runnable logic) {
        AreaStack stack = RealtimeRole.required().stack;
        Arguments.required(logic, "logic");
        scope.acquire(stack.nearestScope());
        runAndLeave(stack, logic);
    }

    private void runAndLeave(AreaStack stack, Runnable logic) {
        int mark = stack.mark();
        int outer = Areas.current();
        try {
            stack.push(id);
            Areas.swap(id);
            logic.run();
        } catch (Throwable thrown) {
            if (Areas.of(thrown) != id) {
                throw thrown;
            }
            Areas.swap(outer);
            throw replacement(thrown);
        } finally {
            Areas.swap(outer);
            try {
                scope.release();
            } finally {
                stack.restore(mark);
            }
        }
    }

    /** The program's own getMessage runs here, and may throw an object of this scope in turn. */
    private ThrowBoundaryError replacement(Throwable thrown) {
        try {
            return describe(thrown);
        } catch (Throwable failure) {
            if (Areas.of(failure) != id) {
                throw failure;
            }
            return new ThrowBoundaryError(thrown.getClass().getName());
        }
    }

    /** It copies the message and, where the heap can take that, says where the original arose. */
    private static ThrowBoundaryError describe(Throwable thrown) {
        String message = thrown.getMessage();
        ThrowBoundaryError error = new ThrowBoundaryError(
                thrown.getClass().getName() + (message == null ? "" : ": " + message));
        if (Areas.current() == Areas.HEAP) {
            StackTraceElement[] trace = thrown.getStackTrace();
            int copied = 0;
            while (copied < trace.length && Areas.of(trace[copied]) == Areas.HEAP) {
                copied++;
            }
            if (copied > 0 && copied == trace.length) {
                error.setStackTrace(trace);
            }
        }
        return error;
    }

    public void join() throws InterruptedException {
        awaitUnused(Threads.FOREVER);
    }

    public void join(HighResolutionTime time) throws InterruptedException {
        awaitUnused(Arguments.required(time, "time").nanosLeft());
    }

    private void awaitUnused(long nanos) throws InterruptedException {
        RealtimeRole.required();
        Waits.checkInterrupt();
        scope.awaitEmptied(nanos);
    }

    public void joinAndEnter() throws InterruptedException {
        joinAndEnter(logic);
    }

    public void joinAndEnter(HighResolutionTime time) throws InterruptedException {
        joinAndEnter(logic, time);
    }

    public void joinAndEnter(Runnable logic) throws InterruptedException {
        enterWhenUnused(logic, Threads.FOREVER);
    }

    /** When the time is up, it enters whoever else is inside. */
    public void joinAndEnter(Runnable logic, HighResolutionTime time) throws InterruptedException {
        enterWhenUnused(logic, Arguments.required(time, "time").nanosLeft());
    }

    private void enterWhenUnused(Runnable logic, long nanos) throws InterruptedException {
        AreaStack stack = RealtimeRole.required().stack;
        Arguments.required(logic, "logic");
        if (stack.contains(id)) {
            throw new ScopedCycleException("the scope is already on the caller's stack");
        }
        Waits.checkInterrupt();
        scope.acquireWhenUnused(stack.nearestScope(), nanos);
        runAndLeave(stack, logic);
    }
}
