import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

/** Thread pools: growth, rejection, futures, failing tasks and the two ways to shut down. */
public class Pools {
    static final Callable<String> ENDLESS = () -> {
        Thread.sleep(Long.MAX_VALUE);
        return "woke";
    };

    static void finish(ExecutorService pool) throws InterruptedException {
        pool.shutdown();
        System.out.println("terminated " + pool.awaitTermination(1, DAYS));
    }

    static void growth() throws Exception {
        Semaphore started = new Semaphore(0);
        Semaphore gate = new Semaphore(0);
        AtomicInteger ran = new AtomicInteger();
        Runnable blocked = () -> {
            started.release();
            gate.acquireUninterruptibly();
            ran.incrementAndGet();
        };
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(1, 3, 5, MILLISECONDS, new ArrayBlockingQueue<>(2));
        for (int i = 0; i < 6; i++) {
            Run.attempt("execute", () -> pool.execute(blocked));
            System.out.println(pool.getPoolSize() + " threads, queued " + pool.getQueue().size());
        }
        started.acquire(3);
        System.out.println(pool.toString().substring(pool.toString().indexOf('[')));
        pool.setRejectedExecutionHandler(new ThreadPoolExecutor.CallerRunsPolicy());
        System.out.println(pool.submit(() -> Thread.currentThread().getName()).get());
        pool.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardOldestPolicy());
        pool.execute(() -> ran.addAndGet(100));
        gate.release(10);
        while (pool.getPoolSize() > 1) {
            Thread.sleep(1);
        }
        pool.allowCoreThreadTimeOut(true);
        while (pool.getPoolSize() > 0) {
            Thread.sleep(1);
        }
        System.out.println(pool.submit(ran::get).get() + " " + pool.getLargestPoolSize());
        finish(pool);
        System.out.println("completed " + pool.getCompletedTaskCount());
    }

    static void futures() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        System.out.println(pool.submit(() -> Thread.currentThread().toString()).get());
        CountDownLatch running = new CountDownLatch(1);
        Future<String> sleeper = pool.submit(() -> {
            running.countDown();
            return ENDLESS.call();
        });
        Future<?> unstarted = pool.submit(() -> System.out.println("must not run"));
        Future<Boolean> next = pool.submit(Thread::interrupted);
        running.await();
        Run.show("timeout", () -> sleeper.get(1, MILLISECONDS));
        System.out.println(unstarted.cancel(false) + " " + sleeper.cancel(true) + " "
                + sleeper.cancel(true) + " " + sleeper.isDone() + " " + next.get() + " "
                + next.cancel(true));
        Run.show("cancelled", sleeper::get);
        try {
            pool.submit(() -> Integer.parseInt("x")).get();
        } catch (ExecutionException failed) {
            System.out.println(failed.getMessage());
        }
        finish(pool);
        Run.show("late", () -> pool.submit(ENDLESS));
    }

    static void groups() throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        Callable<String> good = () -> "good";
        Callable<String> bad = () -> "".substring(1);
        for (Future<String> future : pool.invokeAll(List.of(good, bad))) {
            Run.show("all", future::get);
        }
        Run.show("timed all", () -> pool.invokeAll(List.of(ENDLESS), 5, MILLISECONDS)
                .get(0).isCancelled());
        Run.show("any", () -> pool.invokeAny(List.of(bad, ENDLESS, good)));
        Run.show("none", () -> pool.invokeAny(List.of(bad, bad)));
        Run.show("timed any", () -> pool.invokeAny(List.of(ENDLESS), 5, MILLISECONDS));
        Run.show("empty", () -> pool.invokeAny(List.<Callable<String>>of()));
        CompletionService<String> service = new ExecutorCompletionService<>(pool);
        Future<String> slow = service.submit(ENDLESS);
        service.submit(good);
        System.out.println(service.take().get() + " " + service.poll() + " " + slow.cancel(true)
                + " " + (service.take() == slow));
        finish(pool);
    }

    static void hooksAndFailures() throws Exception {
        BlockingQueue<String> events = new LinkedBlockingQueue<>();
        CountDownLatch uncaught = new CountDownLatch(1);
        ThreadFactory factory = task -> {
            Thread thread = new Thread(task);
            thread.setUncaughtExceptionHandler((same, thrown) -> uncaught.countDown());
            return thread;
        };
        var pool = new ThreadPoolExecutor(1, 1, 0, DAYS, new LinkedBlockingQueue<>(), factory) {
            @Override
            protected void afterExecute(Runnable task, Throwable thrown) {
                events.add("after " + thrown);
            }

            @Override
            protected void terminated() {
                events.add("terminated " + isTerminating());
            }
        };
        pool.execute(() -> {
            throw new IllegalStateException("dies");
        });
        pool.execute(() -> events.add("replacement"));
        uncaught.await();
        finish(pool);
        System.out.println(events);
    }

    static void shutdowns() throws Exception {
        ExecutorService stopped = Executors.newFixedThreadPool(2);
        List<Future<String>> futures = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            futures.add(stopped.submit(ENDLESS));
        }
        System.out.println("unstarted " + stopped.shutdownNow().equals(futures.subList(2, 5)));
        Run.show("interrupted", futures.get(0)::get);
        finish(stopped);

        // Whatever was accepted must run, however the shutdown falls.
        for (int round = 0; round < 10; round++) {
            ExecutorService pool = round % 2 == 0
                    ? Executors.newFixedThreadPool(3)
                    : Executors.newCachedThreadPool();
            AtomicInteger owed = new AtomicInteger();
            Run.together(3, index -> {
                for (int i = 0; i < 60; i++) {
                    try {
                        pool.execute(owed::decrementAndGet);
                        owed.incrementAndGet();
                    } catch (RejectedExecutionException late) {
                        return;
                    }
                }
                pool.shutdown();
            });
            System.out.println(pool.awaitTermination(1, DAYS) + " owed " + owed);
        }
    }

    public static void main(String[] args) throws Exception {
        growth();
        futures();
        groups();
        hooksAndFailures();
        shutdowns();
    }
}
