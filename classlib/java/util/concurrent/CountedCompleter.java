package java.util.concurrent;

import takt.internal.Atomics;

/** A fork/join task that completes when its subtasks have, without anyone waiting for them. */
public abstract class CountedCompleter<T> extends ForkJoinTask<T> {
    private static final long PENDING = Atomics.fieldOffset(CountedCompleter.class, "pending");

    private final CountedCompleter<?> completer;
    private volatile int pending;

    protected CountedCompleter() {
        this(null, 0);
    }

    protected CountedCompleter(CountedCompleter<?> completer) {
        this(completer, 0);
    }

    protected CountedCompleter(CountedCompleter<?> completer, int pending) {
        this.completer = completer;
        this.pending = pending;
    }

    public abstract void compute();

    public void onCompletion(CountedCompleter<?> caller) {}

    public boolean onExceptionalCompletion(Throwable thrown, CountedCompleter<?> caller) {
        return true;
    }

    public final CountedCompleter<?> getCompleter() {
        return completer;
    }

    public final CountedCompleter<?> getRoot() {
        CountedCompleter<?> root = this;
        while (root.completer != null) {
            root = root.completer;
        }
        return root;
    }

    public final int getPendingCount() {
        return pending;
    }

    public final void setPendingCount(int count) {
        pending = count;
    }

    public final void addToPendingCount(int delta) {
        Atomics.getAndAddInt(this, PENDING, delta);
    }

    public final boolean compareAndSetPendingCount(int expected, int count) {
        return Atomics.compareAndSetInt(this, PENDING, expected, count);
    }

    public final int decrementPendingCountUnlessZero() {
        int seen = pending;
        while (seen != 0 && !compareAndSetPendingCount(seen, seen - 1)) {
            seen = pending;
        }
        return seen;
    }

    public final CountedCompleter<?> firstComplete() {
        return decrementPendingCountUnlessZero() == 0 ? this : null;
    }

    public final CountedCompleter<?> nextComplete() {
        if (completer != null) {
            return completer.firstComplete();
        }
        quietlyComplete();
        return null;
    }

    public final void tryComplete() {
        CountedCompleter<?> caller = this;
        for (CountedCompleter<?> task = firstComplete(); task != null; task = task.nextComplete()) {
            task.onCompletion(caller);
            caller = task;
        }
    }

    public final void propagateCompletion() {
        CountedCompleter<?> task = firstComplete();
        while (task != null) {
            task = task.nextComplete();
        }
    }

    @Override
    public void complete(T result) {
        setRawResult(result);
        onCompletion(this);
        quietlyComplete();
        if (completer != null) {
            completer.tryComplete();
        }
    }

    public final void quietlyCompleteRoot() {
        getRoot().quietlyComplete();
    }

    public final void helpComplete(int mostTasks) {
        for (int i = 0; i < mostTasks && !isDone(); i++) {
            if (!(peekNextLocalTask() instanceof CountedCompleter<?> task
                    && task.getRoot() == getRoot()
                    && task.tryUnfork())) {
                return;
            }
            task.runIfOpen();
        }
    }

    @Override
    final boolean fail(Throwable thrown) {
        return failFrom(this, thrown);
    }

    private boolean failFrom(CountedCompleter<?> caller, Throwable thrown) {
        boolean ended = super.fail(thrown);
        if (ended && onExceptionalCompletion(thrown, caller) && completer != null) {
            completer.failFrom(this, thrown);
        }
        return ended;
    }

    @Override
    protected final boolean exec() {
        compute();
        return false;
    }

    @Override
    public T getRawResult() {
        return null;
    }

    @Override
    protected void setRawResult(T value) {}
}
