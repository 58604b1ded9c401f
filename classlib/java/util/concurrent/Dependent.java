package java.util.concurrent;

import java.util.function.BiFunction;
import takt.internal.Threads;
import takt.internal.VM;

/**
 * What is to happen when a CompletableFuture completes: a step that gives another future its
 * outcome, or the waking of a thread. An outcome is a value, {@link #NULL} or a {@link Failure}.
 */
final class Dependent implements Runnable, CompletableFuture.AsynchronousCompletionTask {
    /** The outcome of a future whose value is null. */
    static final Object NULL = new Object();

    /** What a step returns when its target has to wait for something more. */
    static final Object LATER = new Object();

    // The outcomes for which a step runs; any other passes to the target as it is.
    static final int ON_VALUE = 1;
    static final int ON_FAILURE = 2;
    static final int ALWAYS = ON_VALUE | ON_FAILURE;

    /** The step returns a stage, whose outcome becomes the target's. */
    static final int COMPOSES = 4;

    /** The outcome of a future that completed exceptionally. */
    static final class Failure {
        final Throwable thrown;

        Failure(Throwable thrown) {
            this.thrown = thrown;
        }

        /** As a later stage sees it. */
        static Failure wrapped(Throwable thrown) {
            return new Failure(thrown instanceof CompletionException
                    ? thrown
                    : new CompletionException(thrown));
        }
    }

    private final CompletableFuture<?> source;
    private final CompletableFuture<?> target;
    private final int mode;

    /** Null if the step runs in the thread that completes the source. */
    private final Executor executor;

    private final BiFunction<Object, Throwable, ?> step;

    /** Set instead of all the above, for as long as the thread waits. */
    volatile Thread waiter;

    volatile Dependent next;

    @SuppressWarnings("unchecked")
    Dependent(
            CompletableFuture<?> source,
            CompletableFuture<?> target,
            int mode,
            Executor executor,
            BiFunction<?, Throwable, ?> step) {
        this.source = source;
        this.target = target;
        this.mode = mode;
        this.executor = executor;
        this.step = (BiFunction<Object, Throwable, ?>) step;
    }

    /** Passes the source's outcome on to the target. */
    static Dependent relay(CompletableFuture<?> source, CompletableFuture<?> target) {
        return new Dependent(source, target, 0, null, null);
    }

    static Object passedOn(Object outcome) {
        return outcome instanceof Failure failure ? Failure.wrapped(failure.thrown) : outcome;
    }

    boolean isObsolete() {
        return target == null ? waiter == null : target.outcome != null;
    }

    private boolean runsStep() {
        return (mode & (source.outcome instanceof Failure ? ON_FAILURE : ON_VALUE)) != 0;
    }

    /** Acts on the source's completion; returns the target's dependents if it completed too. */
    Dependent fire() {
        if (target == null || target.outcome != null) {
            return null;
        }
        if (executor == null || !runsStep()) {
            return proceed();
        }
        try {
            executor.execute(this);
            return null;
        } catch (Throwable rejected) {
            Outcomes.passDenial(rejected);
            return target.settle(Failure.wrapped(rejected)) ? target.takeDependents() : null;
        }
    }

    private Dependent proceed() {
        Object outcome;
        try {
            outcome = runsStep() ? applyStep() : passedOn(source.outcome);
        } catch (Throwable thrown) {
            Outcomes.passDenial(thrown);
            outcome = Failure.wrapped(thrown);
        }
        return outcome != LATER && target.settle(outcome) ? target.takeDependents() : null;
    }

    private Object applyStep() {
        Object given = source.outcome;
        Object result = given instanceof Failure failure
                ? step.apply(null, failure.thrown)
                : step.apply(given == NULL ? null : given, null);
        if ((mode & COMPOSES) == 0) {
            return result == null ? NULL : result;
        }
        CompletableFuture<?> inner = ((CompletionStage<?>) result).toCompletableFuture();
        if (inner.outcome != null) {
            return passedOn(inner.outcome);
        }
        inner.attach(relay(inner, target));
        return LATER;
    }

    /** The executor's entry. */
    @Override
    public void run() {
        if (target.outcome == null) {
            fireAll(proceed());
        }
    }

    /**
     * Fires a list, and whatever that releases, in a loop: a long chain of stages needs no stack.
     * A completion cannot be taken back, so what follows from it is never denied.
     */
    static void fireAll(Dependent first) {
        if (first == null) {
            return;
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            wakeWaiters(first);
            Dependent work = first;
            while (work != null) {
                Dependent rest = work.next;
                work.next = null;
                Dependent released = work.fire();
                if (released != null) {
                    wakeWaiters(released).next = rest;
                }
                work = released != null ? released : rest;
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    /** Threads go first, as steps may take long. Returns the last of the list. */
    private static Dependent wakeWaiters(Dependent first) {
        for (Dependent dependent = first; ; dependent = dependent.next) {
            Thread thread = dependent.waiter;
            if (thread != null) {
                Threads.unpark(thread);
            }
            if (dependent.next == null) {
                return dependent;
            }
        }
    }
}
