import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

/** Scheduled executors, Timer and TimeUnit. Nothing may run early; lateness is not judged. */
public class Schedules {
    static TimerTask task(Runnable body) {
        return new TimerTask() {
            @Override
            public void run() {
                body.run();
            }
        };
    }

    static void executor() throws Exception {
        ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(1);
        ScheduledFuture<?> never = pool.schedule(() -> {}, Long.MAX_VALUE, DAYS);
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            int number = i;
            pool.schedule(() -> order.add(number), i - 4, DAYS);
        }
        long start = System.nanoTime();
        long waited = pool.schedule(System::nanoTime, 20, MILLISECONDS).get() - start;
        System.out.println(order + " " + (waited >= 20_000_000) + " "
                + (never.getDelay(DAYS) > 10_000));

        AtomicInteger runs = new AtomicInteger();
        start = System.nanoTime();
        Future<?> failing = pool.scheduleAtFixedRate(
                () -> Objects.checkIndex(runs.incrementAndGet(), 5), 0, 3, MILLISECONDS);
        Run.show("periodic", failing::get);
        System.out.println(runs + " " + (System.nanoTime() - start >= 12_000_000));
        Run.show("no period", () -> pool.scheduleAtFixedRate(() -> {}, 0, 0, DAYS));

        pool.setRemoveOnCancelPolicy(true);
        System.out.println(pool.getQueue().size() + " " + never.cancel(false) + " "
                + pool.getQueue().size());
        CountDownLatch thrice = new CountDownLatch(3);
        Future<?> repeating = pool.scheduleWithFixedDelay(thrice::countDown, 0, 1, MILLISECONDS);
        thrice.await();
        Future<String> delayed = pool.schedule(() -> "ran after shutdown", 10, MILLISECONDS);
        pool.shutdown();
        System.out.println(pool.awaitTermination(1, DAYS) + " " + repeating.isCancelled() + " "
                + delayed.get());
    }

    static void shutdowns() throws Exception {
        ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(3);
        Future<?> distant = pool.schedule(() -> {}, 1, DAYS);
        pool.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        pool.shutdown();
        System.out.println(pool.awaitTermination(1, DAYS) + " " + distant.isCancelled());
        ScheduledExecutorService single = Executors.newSingleThreadScheduledExecutor();
        single.schedule(() -> {}, 1, DAYS);
        System.out.println(single.shutdownNow().size() + " " + single.awaitTermination(1, DAYS));
        Run.show("late", () -> single.schedule(() -> {}, 1, DAYS));

        // A task that is due must not wait for a worker that is busy while another is free.
        ScheduledExecutorService pair = Executors.newScheduledThreadPool(2);
        CyclicBarrier meeting = new CyclicBarrier(2);
        Future<Integer> first = pair.schedule(() -> meeting.await(), 5, MILLISECONDS);
        Future<Integer> second = pair.schedule(() -> meeting.await(), 10, MILLISECONDS);
        System.out.println("met " + (first.get() + second.get()));
        pair.shutdown();
    }

    static void timer() throws Exception {
        Timer timer = new Timer();
        BlockingQueue<Object> events = new LinkedBlockingQueue<>();
        TimerTask distant = task(() -> events.add("must not run"));
        timer.schedule(distant, 1_000_000);
        long start = System.currentTimeMillis();
        TimerTask once = task(() -> events.add(Thread.currentThread().getName() + " "
                + (System.currentTimeMillis() - start >= 15)));
        timer.schedule(once, 15);
        System.out.println(events.take() + " " + once.cancel() + " " + distant.cancel() + " "
                + distant.cancel());
        Run.attempt("again", () -> timer.schedule(once, 1));
        Run.attempt("negative", () -> timer.schedule(task(() -> {}), -1));
        timer.scheduleAtFixedRate(new TimerTask() {
            @Override
            public void run() {
                events.add(scheduledExecutionTime());
                if (scheduledExecutionTime() >= 1200) {
                    timer.cancel();
                    events.add("cancelled");
                }
            }
        }, new Date(1000), 100);
        for (int i = 0; i < 4; i++) {
            System.out.println(events.take());
        }
        Run.attempt("after cancel", () -> timer.schedule(task(() -> {}), 1));
    }

    static void units() {
        long[] amounts = {0, -1, 999, 86_399_999, -7_000_000_001L, Long.MAX_VALUE, Long.MIN_VALUE};
        for (TimeUnit to : TimeUnit.values()) {
            long digest = 0;
            for (long amount : amounts) {
                for (TimeUnit from : TimeUnit.values()) {
                    digest = digest * 31 + to.convert(amount, from);
                }
                digest = digest * 31 + to.convert(Duration.ofSeconds(amount, 999_999_999));
            }
            System.out.println(TimeUnit.of(to.toChronoUnit()) + " " + digest);
        }
    }

    public static void main(String[] args) throws Exception {
        executor();
        shutdowns();
        timer();
        units();
    }
}
