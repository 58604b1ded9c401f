import static java.util.concurrent.TimeUnit.DAYS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicLong;

/** Fork/join tasks and pools, and the publisher that runs on them. */
@SuppressWarnings("serial")
public class ForkJoin {
    static final class Fibonacci extends RecursiveTask<Integer> {
        final int n;

        Fibonacci(int n) {
            this.n = n;
        }

        @Override
        protected Integer compute() {
            if (n < 2) {
                return Math.toIntExact(n < 0 ? Long.MAX_VALUE : n);
            }
            // Joining the older task first is the harder order for a pool.
            ForkJoinTask<Integer> older = new Fibonacci(n - 1).fork();
            ForkJoinTask<Integer> newer = new Fibonacci(n - 2).fork();
            return older.join() + newer.join();
        }
    }

    static final class Sum extends CountedCompleter<Long> {
        final AtomicLong total;
        final int from;
        final int to;

        Sum(Sum parent, AtomicLong total, int from, int to) {
            super(parent);
            this.total = total;
            this.from = from;
            this.to = to;
        }

        @Override
        public void compute() {
            if (to - from > 1) {
                setPendingCount(2);
                new Sum(this, total, from, (from + to) >> 1).fork();
                new Sum(this, total, (from + to) >> 1, to).fork();
            } else {
                total.addAndGet(1000 / from);
            }
            tryComplete();
        }

        @Override
        public Long getRawResult() {
            return total.get();
        }
    }

    static void pool(int parallelism) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(parallelism);
        System.out.println(pool.invoke(new Fibonacci(15)) + " "
                + pool.invoke(new Sum(null, new AtomicLong(), 1, 300)) + " "
                + pool.submit(() -> ForkJoinTask.getPool() == pool).get());
        Run.show("invoke", () -> pool.invoke(new Fibonacci(-1)));
        Run.show("get", pool.submit(new Fibonacci(-1))::get);
        Run.show("completer", () -> pool.invoke(new Sum(null, new AtomicLong(), -4, 4)));
        // With one thread, this needs a spare to take over from the one that waits.
        CompletableFuture<String> later = new CompletableFuture<>();
        Future<String> waiting = pool.submit(later::join);
        pool.execute(() -> later.complete("unblocked"));
        System.out.println(waiting.get() + " " + pool.awaitQuiescence(1, DAYS));
        Future<Integer> last = pool.submit(new Fibonacci(10));
        pool.shutdown();
        System.out.println(pool.awaitTermination(1, DAYS) + " " + last.get());
        Run.show("late", () -> pool.submit(new Fibonacci(1)));
    }

    static void publisher() throws Exception {
        List<Integer> first = new ArrayList<>();
        List<Integer> second = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>(pool, 3);
        Future<?> ends = CompletableFuture.allOf(
                publisher.consume(first::add), publisher.consume(second::add));
        Future<?> failing = publisher.consume(item -> Integer.parseInt("x"));
        for (int i = 0; i < 100; i++) {
            publisher.submit(i);
        }
        publisher.close();
        ends.get();
        System.out.println(first.hashCode() + " " + first.equals(second) + " "
                + publisher.getMaxBufferCapacity());
        Run.show("failing subscriber", failing::get);
        Run.show("closed", () -> publisher.submit(1));
        pool.shutdown();
    }

    public static void main(String[] args) throws Exception {
        pool(1);
        pool(3);
        Fibonacci left = new Fibonacci(12);
        Fibonacci right = new Fibonacci(9);
        ForkJoinTask.invokeAll(left, right);
        System.out.println(left.join() + " " + right.get() + " " + left.cancel(true));
        Fibonacci cancelled = new Fibonacci(5);
        Run.show(cancelled.cancel(true) + " " + cancelled.isCompletedAbnormally(), cancelled::join);
        cancelled.reinitialize();
        System.out.println(cancelled.invoke());
        ForkJoinPool.commonPool().shutdown();
        System.out.println(ForkJoinPool.commonPool().submit(() -> "still there").get());
        publisher();
    }
}
