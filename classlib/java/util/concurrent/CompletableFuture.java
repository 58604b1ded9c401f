package java.util.concurrent;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.Dependent.ALWAYS;
import static java.util.concurrent.Dependent.COMPOSES;
import static java.util.concurrent.Dependent.NULL;
import static java.util.concurrent.Dependent.ON_FAILURE;
import static java.util.concurrent.Dependent.ON_VALUE;

import java.util.concurrent.Dependent.Failure;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import takt.internal.Atomics;
import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/** A future that anyone can complete, and on which further stages can be built. It is lock-free. */
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    /** Marks the tasks that the async methods give to executors. */
    public interface AsynchronousCompletionTask {}

    private static final long OUTCOME = Atomics.fieldOffset(CompletableFuture.class, "outcome");
    private static final long DEPENDENTS =
            Atomics.fieldOffset(CompletableFuture.class, "dependents");

    /** Null until the future is complete. */
    volatile Object outcome;

    /** A stack, which whoever sees the outcome first takes as a whole. */
    private volatile Dependent dependents;

    public CompletableFuture() {}

    CompletableFuture(Object outcome) {
        this.outcome = outcome;
    }

    private static Object outcomeOf(Object value) {
        return value == null ? NULL : value;
    }

    final boolean settle(Object result) {
        return Atomics.compareAndSetReference(this, OUTCOME, null, result);
    }

    final Dependent takeDependents() {
        Dependent first = dependents;
        while (first != null && !Atomics.compareAndSetReference(this, DEPENDENTS, first, null)) {
            first = dependents;
        }
        return first;
    }

    private boolean finish(Object result) {
        boolean settled = settle(result);
        Dependent.fireAll(takeDependents());
        return settled;
    }

    final void attach(Dependent dependent) {
        if (outcome != null) {
            Dependent.fireAll(dependent.fire());
            return;
        }
        Dependent top;
        do {
            top = dependents;
            // Shedding the obsolete keeps a future that never completes from collecting them.
            Dependent below = top;
            while (below != null && below.isObsolete()) {
                below = below.next;
            }
            dependent.next = below;
        } while (!Atomics.compareAndSetReference(this, DEPENDENTS, top, dependent));
        if (outcome != null) {
            Dependent.fireAll(takeDependents());
        }
    }

    public static <U> CompletableFuture<U> completedFuture(U value) {
        return new CompletableFuture<>(outcomeOf(value));
    }

    public static <U> CompletableFuture<U> failedFuture(Throwable thrown) {
        return new CompletableFuture<>(new Failure(requireNonNull(thrown)));
    }

    public static <U> CompletionStage<U> completedStage(U value) {
        return new MinimalStage<>(outcomeOf(value));
    }

    public static <U> CompletionStage<U> failedStage(Throwable thrown) {
        return new MinimalStage<>(new Failure(requireNonNull(thrown)));
    }

    /** A common pool of one thread would make tasks that block each other hang. */
    private static Executor asyncPool() {
        return ForkJoinPool.getCommonPoolParallelism() > 1
                ? ForkJoinPool.commonPool()
                : task -> new Thread(task).start();
    }

    public Executor defaultExecutor() {
        return asyncPool();
    }

    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new CompletableFuture<>();
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) {
        return supplyAsync(supplier, asyncPool());
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
        return new CompletableFuture<U>().completeAsync(supplier, executor);
    }

    public static CompletableFuture<Void> runAsync(Runnable action) {
        return runAsync(action, asyncPool());
    }

    public static CompletableFuture<Void> runAsync(Runnable action, Executor executor) {
        CompletableFuture<Void> future = new CompletableFuture<>();
        return future.start(running(action), executor);
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier) {
        return completeAsync(supplier, defaultExecutor());
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) {
        requireNonNull(supplier);
        return start((value, thrown) -> supplier.get(), executor);
    }

    private CompletableFuture<T> start(BiFunction<?, Throwable, ?> step, Executor executor) {
        executor.execute(new Dependent(completedFuture(null), this, ON_VALUE, executor, step));
        return this;
    }

    public boolean complete(T value) {
        return finish(outcomeOf(value));
    }

    public boolean completeExceptionally(Throwable thrown) {
        return finish(new Failure(requireNonNull(thrown)));
    }

    @Override
    public boolean cancel(boolean interrupt) {
        return outcome == null && finish(new Failure(new CancellationException())) || isCancelled();
    }

    public void obtrudeValue(T value) {
        outcome = outcomeOf(value);
        Dependent.fireAll(takeDependents());
    }

    public void obtrudeException(Throwable thrown) {
        outcome = new Failure(requireNonNull(thrown));
        Dependent.fireAll(takeDependents());
    }

    @Override
    public boolean isDone() {
        return outcome != null;
    }

    @Override
    public boolean isCancelled() {
        return outcome instanceof Failure failure
                && failure.thrown instanceof CancellationException;
    }

    public boolean isCompletedExceptionally() {
        return outcome instanceof Failure;
    }

    /** Returns the outcome, or null if the wait was cut short. An interrupt stays set. */
    private Object await(boolean interruptible, long nanos) {
        if (outcome != null || nanos == 0) {
            return outcome;
        }
        long start = System.nanoTime();
        Dependent wakeUp;
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            wakeUp = new Dependent(null, null, 0, null, null);
        } finally {
            VM.swapRegion(region);
        }
        wakeUp.waiter = Thread.currentThread();
        attach(wakeUp);
        boolean interrupted = Thread.interrupted();
        ForkJoinWorkerThread.setBlocked(true);
        long left = nanos;
        while (outcome == null && left > 0 && !(interruptible && interrupted)) {
            Threads.park(left);
            interrupted |= Thread.interrupted();
            left = Waits.left(nanos, start);
        }
        ForkJoinWorkerThread.setBlocked(false);
        wakeUp.waiter = null;
        Waits.restoreInterrupt(interrupted);
        return outcome;
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        Object result = await(true, Threads.FOREVER);
        if (result == null) {
            throw Waits.interruption(null);
        }
        return checkedValue(result);
    }

    @Override
    public T get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        Object result = await(true, Waits.limit(timeout, unit));
        if (result == null) {
            Waits.checkInterrupt();
            throw Outcomes.timeout();
        }
        return checkedValue(result);
    }

    public T join() {
        return value(await(false, Threads.FOREVER));
    }

    public T getNow(T fallback) {
        return outcome == null ? fallback : value(outcome);
    }

    private T checkedValue(Object result) throws ExecutionException {
        if (result instanceof Failure failure
                && !(failure.thrown instanceof CancellationException)) {
            Throwable thrown = failure.thrown;
            boolean wrapper = thrown instanceof CompletionException && thrown.getCause() != null;
            throw Outcomes.failure(wrapper ? thrown.getCause() : thrown);
        }
        return value(result);
    }

    @SuppressWarnings("unchecked")
    private T value(Object result) {
        if (result instanceof Failure failure) {
            throw failure.thrown instanceof CancellationException cancelled
                    ? cancelled
                    : (CompletionException) Failure.wrapped(failure.thrown).thrown;
        }
        return result == NULL ? null : (T) result;
    }

    private static CompletableFuture<?>[] checked(CompletableFuture<?>[] futures) {
        CompletableFuture<?>[] copy = futures.clone();
        for (CompletableFuture<?> future : copy) {
            requireNonNull(future);
        }
        return copy;
    }

    /** Makes all the dependents before it attaches any, so that a denial leaves none behind. */
    private static <U> CompletableFuture<U> gather(
            CompletableFuture<?>[] sources,
            CompletableFuture<U> target,
            int mode,
            BiFunction<?, Throwable, ?> step) {
        Dependent[] links = new Dependent[sources.length];
        for (int i = 0; i < sources.length; i++) {
            links[i] = new Dependent(sources[i], target, mode, null, step);
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            for (int i = 0; i < sources.length && target.outcome == null; i++) {
                sources[i].attach(links[i]);
            }
        } finally {
            VM.swapRegion(region);
        }
        return target;
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
        CompletableFuture<?>[] sources = checked(futures);
        AtomicInteger open = new AtomicInteger(sources.length);
        CompletableFuture<Void> all = new CompletableFuture<>(sources.length == 0 ? NULL : null);
        return gather(sources, all, ALWAYS, (value, thrown) -> {
            if (open.decrementAndGet() > 0) {
                return Dependent.LATER;
            }
            for (CompletableFuture<?> source : sources) {
                if (source.outcome instanceof Failure) {
                    return Dependent.passedOn(source.outcome);
                }
            }
            return null;
        });
    }

    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
        return gather(checked(futures), new CompletableFuture<>(), 0, null);
    }

    public CompletableFuture<T> copy() {
        return relayTo(newIncompleteFuture());
    }

    public CompletionStage<T> minimalCompletionStage() {
        return relayTo(new MinimalStage<>(null));
    }

    final CompletableFuture<T> relayTo(CompletableFuture<T> target) {
        attach(Dependent.relay(this, target));
        return target;
    }

    @Override
    public CompletableFuture<T> toCompletableFuture() {
        return this;
    }

    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
        return unlessDoneWithin(timeout, unit, () -> completeExceptionally(new TimeoutException()));
    }

    public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
        return unlessDoneWithin(timeout, unit, () -> complete(value));
    }

    private CompletableFuture<T> unlessDoneWithin(long timeout, TimeUnit unit, Runnable action) {
        requireNonNull(unit);
        if (outcome == null) {
            Future<?>[] alarm = new Future<?>[1];
            Dependent disarm = new Dependent(this, new CompletableFuture<>(), ALWAYS, null,
                    (value, thrown) -> alarm[0].cancel(false));
            alarm[0] = Delays.schedule(action, timeout, unit);
            attach(disarm);
        }
        return this;
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit) {
        return delayedExecutor(delay, unit, asyncPool());
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
        requireNonNull(unit);
        requireNonNull(executor);
        return task -> Delays.schedule(() -> executor.execute(task), delay, unit);
    }

    public int getNumberOfDependents() {
        return countDependents();
    }

    private int countDependents() {
        int count = 0;
        for (Dependent dependent = dependents; dependent != null; dependent = dependent.next) {
            count += dependent.isObsolete() ? 0 : 1;
        }
        return count;
    }

    @Override
    public String toString() {
        Object result = outcome;
        if (result instanceof Failure failure) {
            return super.toString() + "[Completed exceptionally: " + failure.thrown + "]";
        }
        if (result != null) {
            return super.toString() + "[Completed normally]";
        }
        int count = countDependents();
        String waiting = count == 0 ? "" : ", " + count + " dependents";
        return super.toString() + "[Not completed" + waiting + "]";
    }

    // Every stage is one step behind this future, or behind a gate that joins it with another.

    private <U> CompletableFuture<U> then(
            int mode, Executor executor, BiFunction<? super T, Throwable, ?> step) {
        return behind(this, mode, executor, step);
    }

    private <U> CompletableFuture<U> behind(
            CompletableFuture<?> source,
            int mode,
            Executor executor,
            BiFunction<?, Throwable, ?> step) {
        CompletableFuture<U> target = newIncompleteFuture();
        source.attach(new Dependent(source, target, mode, executor, step));
        return target;
    }

    private <U, V> CompletableFuture<V> both(
            CompletionStage<? extends U> other,
            Executor executor,
            BiFunction<? super T, ? super U, ?> function) {
        requireNonNull(function);
        CompletableFuture<? extends U> second = other.toCompletableFuture();
        return behind(allOf(this, second), ON_VALUE, executor,
                (none, thrown) -> function.apply(value(outcome), second.getNow(null)));
    }

    private <U> CompletableFuture<U> either(
            CompletionStage<?> other, Executor executor, BiFunction<?, Throwable, ?> step) {
        return behind(anyOf(this, other.toCompletableFuture()), ON_VALUE, executor, step);
    }

    private static <V> BiFunction<V, Throwable, ?> applying(Function<? super V, ?> function) {
        requireNonNull(function);
        return (value, thrown) -> function.apply(value);
    }

    private static <V> BiFunction<V, Throwable, ?> recovering(Function<Throwable, ?> function) {
        requireNonNull(function);
        return (value, thrown) -> function.apply(thrown);
    }

    private static <V, W> BiFunction<V, W, ?> accepting(BiConsumer<? super V, ? super W> action) {
        requireNonNull(action);
        return (first, second) -> {
            action.accept(first, second);
            return null;
        };
    }

    private static <V> BiFunction<V, Throwable, ?> accepting(Consumer<? super V> action) {
        requireNonNull(action);
        return accepting((V value, Throwable thrown) -> action.accept(value));
    }

    private static <V, W> BiFunction<V, W, ?> running(Runnable action) {
        requireNonNull(action);
        return accepting((V first, W second) -> action.run());
    }

    private static <V> BiFunction<V, Throwable, ?> observing(
            BiConsumer<? super V, ? super Throwable> action) {
        requireNonNull(action);
        return (value, thrown) -> {
            try {
                action.accept(value, thrown);
            } catch (Throwable later) {
                Outcomes.passDenial(later);
                if (thrown == null) {
                    throw later;
                }
                if (later != thrown) {
                    thrown.addSuppressed(later);
                }
            }
            return thrown == null ? value : Failure.wrapped(thrown);
        };
    }

    @Override
    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
        return then(ON_VALUE, null, applying(function));
    }

    @Override
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
        return then(ON_VALUE, defaultExecutor(), applying(function));
    }

    @Override
    public <U> CompletableFuture<U> thenApplyAsync(
            Function<? super T, ? extends U> function, Executor executor) {
        return then(ON_VALUE, requireNonNull(executor), applying(function));
    }

    @Override
    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
        return then(ON_VALUE, null, accepting(action));
    }

    @Override
    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
        return then(ON_VALUE, defaultExecutor(), accepting(action));
    }

    @Override
    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
        return then(ON_VALUE, requireNonNull(executor), accepting(action));
    }

    @Override
    public CompletableFuture<Void> thenRun(Runnable action) {
        return then(ON_VALUE, null, running(action));
    }

    @Override
    public CompletableFuture<Void> thenRunAsync(Runnable action) {
        return then(ON_VALUE, defaultExecutor(), running(action));
    }

    @Override
    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
        return then(ON_VALUE, requireNonNull(executor), running(action));
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombine(
            CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function) {
        return both(other, null, function);
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function) {
        return both(other, defaultExecutor(), function);
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function,
            Executor executor) {
        return both(other, requireNonNull(executor), function);
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBoth(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return this.<U, Void>both(other, null, accepting(action));
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return this.<U, Void>both(other, defaultExecutor(), accepting(action));
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other,
            BiConsumer<? super T, ? super U> action,
            Executor executor) {
        return this.<U, Void>both(other, requireNonNull(executor), accepting(action));
    }

    @Override
    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
        return both(other, null, running(action));
    }

    @Override
    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
        return both(other, defaultExecutor(), running(action));
    }

    @Override
    public CompletableFuture<Void> runAfterBothAsync(
            CompletionStage<?> other, Runnable action, Executor executor) {
        return both(other, requireNonNull(executor), running(action));
    }

    @Override
    public <U> CompletableFuture<U> applyToEither(
            CompletionStage<? extends T> other, Function<? super T, U> function) {
        return either(other, null, applying(function));
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function) {
        return either(other, defaultExecutor(), applying(function));
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other,
            Function<? super T, U> function,
            Executor executor) {
        return either(other, requireNonNull(executor), applying(function));
    }

    @Override
    public CompletableFuture<Void> acceptEither(
            CompletionStage<? extends T> other, Consumer<? super T> action) {
        return either(other, null, accepting(action));
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(
            CompletionStage<? extends T> other, Consumer<? super T> action) {
        return either(other, defaultExecutor(), accepting(action));
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(
            CompletionStage<? extends T> other, Consumer<? super T> action, Executor executor) {
        return either(other, requireNonNull(executor), accepting(action));
    }

    @Override
    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return either(other, null, running(action));
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return either(other, defaultExecutor(), running(action));
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(
            CompletionStage<?> other, Runnable action, Executor executor) {
        return either(other, requireNonNull(executor), running(action));
    }

    @Override
    public <U> CompletableFuture<U> thenCompose(
            Function<? super T, ? extends CompletionStage<U>> function) {
        return then(ON_VALUE | COMPOSES, null, applying(function));
    }

    @Override
    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function) {
        return then(ON_VALUE | COMPOSES, defaultExecutor(), applying(function));
    }

    @Override
    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function, Executor executor) {
        return then(ON_VALUE | COMPOSES, requireNonNull(executor), applying(function));
    }

    @Override
    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
        return then(ALWAYS, null, requireNonNull(function));
    }

    @Override
    public <U> CompletableFuture<U> handleAsync(
            BiFunction<? super T, Throwable, ? extends U> function) {
        return then(ALWAYS, defaultExecutor(), requireNonNull(function));
    }

    @Override
    public <U> CompletableFuture<U> handleAsync(
            BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
        return then(ALWAYS, requireNonNull(executor), requireNonNull(function));
    }

    @Override
    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
        return then(ALWAYS, null, observing(action));
    }

    @Override
    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
        return then(ALWAYS, defaultExecutor(), observing(action));
    }

    @Override
    public CompletableFuture<T> whenCompleteAsync(
            BiConsumer<? super T, ? super Throwable> action, Executor executor) {
        return then(ALWAYS, requireNonNull(executor), observing(action));
    }

    @Override
    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
        return then(ON_FAILURE, null, recovering(function));
    }

    @Override
    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
        return then(ON_FAILURE, defaultExecutor(), recovering(function));
    }

    @Override
    public CompletableFuture<T> exceptionallyAsync(
            Function<Throwable, ? extends T> function, Executor executor) {
        return then(ON_FAILURE, requireNonNull(executor), recovering(function));
    }

    @Override
    public CompletableFuture<T> exceptionallyCompose(
            Function<Throwable, ? extends CompletionStage<T>> function) {
        return then(ON_FAILURE | COMPOSES, null, recovering(function));
    }

    @Override
    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function) {
        return then(ON_FAILURE | COMPOSES, defaultExecutor(), recovering(function));
    }

    @Override
    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function, Executor executor) {
        return then(ON_FAILURE | COMPOSES, requireNonNull(executor), recovering(function));
    }
}
