import static java.util.concurrent.CompletableFuture.*;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/** Every kind of CompletableFuture stage on every kind of outcome, early and late. */
public class Stages {
    interface Stage
            extends BiFunction<CompletableFuture<String>, CompletableFuture<String>, Future<?>> {}

    static final Executor DIRECT = Runnable::run;
    static final Executor REFUSING = task -> {
        throw new RejectedExecutionException();
    };

    static String fail(Object unused) {
        throw new ArithmeticException();
    }

    static String name(Throwable thrown) {
        return thrown == null ? "-" : thrown.getClass().getSimpleName() + "<"
                + name(thrown.getCause()) + "+".repeat(thrown.getSuppressed().length) + ">";
    }

    static String describe(Future<?> future) {
        if (!future.isDone()) {
            return "open";
        }
        String stored =
                ((CompletableFuture<?>) future).handle((value, thrown) -> name(thrown)).join();
        try {
            return future.get() + "/" + stored;
        } catch (Exception thrown) {
            return name(thrown) + "/" + stored + "/" + future.isCancelled();
        }
    }

    static void end(CompletableFuture<String> future, int how, String value) {
        switch (how) {
            case 0 -> future.complete(value);
            case 1 -> future.complete(null);
            case 2 -> future.completeExceptionally(
                    value.equals("a") ? new IllegalStateException() : new Error());
            default -> future.cancel(true);
        }
    }

    static void matrix(int number, Stage stage) {
        Set<String> results = new LinkedHashSet<>();
        int digest = 0;
        for (int i = 0; i < 32; i++) {
            CompletableFuture<String> a = new CompletableFuture<>();
            CompletableFuture<String> b = new CompletableFuture<>();
            Future<?> result = i < 16 ? stage.apply(a, b) : null;
            end(a, i % 4, "a");
            result = result != null ? result : stage.apply(a, b);
            String halfway = describe(result);
            end(b, i / 4 % 4, "b");
            results.add(describe(result));
            digest = digest * 31 + (halfway + describe(result)).hashCode();
        }
        System.out.println(number + " " + digest + " " + results);
    }

    static void outcomes() {
        Stage[] stages = {
            (a, b) -> a.thenApply(value -> value + "!"),
            (a, b) -> a.thenApplyAsync(Stages::fail, DIRECT),
            (a, b) -> a.thenAcceptAsync(value -> {}, REFUSING),
            (a, b) -> a.thenRun(() -> {}),
            (a, b) -> a.thenCombine(b, (x, y) -> x + y),
            (a, b) -> a.thenAcceptBothAsync(b, (x, y) -> fail(x), DIRECT),
            (a, b) -> b.runAfterBoth(a, () -> {}),
            (a, b) -> b.applyToEither(a, value -> value + "?"),
            (a, b) -> a.acceptEither(b, Stages::fail),
            (a, b) -> a.thenCompose(value -> b),
            (a, b) -> a.thenCompose(value -> null),
            (a, b) -> a.handleAsync((value, thrown) -> value + name(thrown), DIRECT),
            (a, b) -> a.whenComplete((value, thrown) -> {}),
            (a, b) -> a.whenComplete((value, thrown) -> fail(value)),
            (a, b) -> a.exceptionally(Stages::name),
            (a, b) -> a.copy().exceptionallyAsync(Stages::name, DIRECT),
            (a, b) -> a.exceptionallyCompose(thrown -> b),
            (a, b) -> allOf(a, b),
            (a, b) -> anyOf(b, a),
            (a, b) -> a.minimalCompletionStage().thenApply(value -> 1).toCompletableFuture()
        };
        for (int i = 0; i < stages.length; i++) {
            matrix(i, stages[i]);
        }
    }

    static void threads() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        AtomicInteger ran = new AtomicInteger();
        List<CompletableFuture<Integer>> parts = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            int number = i;
            CompletableFuture<Integer> part = supplyAsync(() -> number, pool);
            part.thenRun(ran::incrementAndGet);
            parts.add(part.thenCombineAsync(part.thenApply(n -> n * n), Integer::sum, pool));
        }
        allOf(parts.toArray(new CompletableFuture<?>[0])).join();
        pool.shutdown();
        pool.awaitTermination(1, TimeUnit.DAYS);
        System.out.println(parts.stream().mapToInt(CompletableFuture::join).sum() + " " + ran);
        System.out.println(supplyAsync(() -> "default").thenApplyAsync(String::length).get());
        Run.show("orTimeout", () -> name(new CompletableFuture<>().orTimeout(2, MILLISECONDS)
                .handle((value, thrown) -> thrown).join()));
        Run.show("fallback", new CompletableFuture<>().completeOnTimeout(7, 2, MILLISECONDS)::get);
        Run.show("timed get", () -> new CompletableFuture<>().get(1, MILLISECONDS));
        long start = System.nanoTime();
        long then = supplyAsync(System::nanoTime, delayedExecutor(10, MILLISECONDS)).join();
        System.out.println("delayed " + (then - start >= 10_000_000));
    }

    public static void main(String[] args) throws Exception {
        outcomes();
        threads();
        CompletableFuture<Integer> first = new CompletableFuture<>();
        CompletableFuture<Integer> last = first;
        for (int i = 0; i < 30_000; i++) {
            last = last.thenApply(n -> n + 1);
        }
        System.out.println(first.getNumberOfDependents() + " " + last.getNow(-1) + " "
                + first.complete(0) + " " + first.complete(1) + " " + last.join());
        Run.show("join", failedFuture(new Exception())::join);
        Run.show("minimal", () -> ((CompletableFuture<?>) completedStage(1)).join());
        Run.show("refused", () -> runAsync(() -> {}, REFUSING));
        Run.show("null function", () -> first.thenApply(null));
        System.out.println(allOf().isDone() + " " + anyOf().isDone());
    }
}
