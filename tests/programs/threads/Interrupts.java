import static java.lang.Thread.State.BLOCKED;
import static java.lang.Thread.State.TIMED_WAITING;
import static java.lang.Thread.State.WAITING;
import static java.util.concurrent.TimeUnit.DAYS;

import java.lang.ref.ReferenceQueue;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Every kind of wait, interrupted beforehand and while it waits. Huge limits must not overflow. */
public class Interrupts {
    static final long HUGE = Long.MAX_VALUE;

    static void report(String label, Run.Body wait) {
        Run.attempt(label, wait);
        System.out.println("    flag " + Thread.interrupted());
    }

    static void check(String label, Thread.State state, Run.Body wait) throws Exception {
        Thread.currentThread().interrupt();
        report(label + " before", wait);
        Thread waiter = Run.until(state, () -> report(label + " during", wait));
        waiter.interrupt();
        waiter.join();
    }

    static void basics(Thread endless) throws Exception {
        check("sleep", TIMED_WAITING, () -> Thread.sleep(HUGE));
        check("sleep nanos", TIMED_WAITING, () -> Thread.sleep(HUGE, 999_999));
        check("unit sleep", TIMED_WAITING, () -> DAYS.sleep(HUGE));
        check("join", WAITING, endless::join);
        check("timed join", TIMED_WAITING, () -> endless.join(HUGE, 999_999));
        Object monitor = new Object();
        for (long millis : new long[] {0, HUGE / 1_000_000, HUGE}) {
            check("wait " + millis, millis == 0 ? WAITING : TIMED_WAITING, () -> {
                synchronized (monitor) {
                    monitor.wait(millis);
                }
            });
        }
        check("reference queue", WAITING, new ReferenceQueue<Object>()::remove);
        Thread.currentThread().interrupt();
        report("sleep(0)", () -> Thread.sleep(0));
    }

    static void synchronizers(ReentrantLock held) throws Exception {
        check("lock", WAITING, held::lockInterruptibly);
        check("tryLock", TIMED_WAITING, () -> held.tryLock(HUGE, DAYS));
        ReentrantLock lock = new ReentrantLock();
        Condition condition = lock.newCondition();
        check("condition", TIMED_WAITING, () -> {
            lock.lock();
            try {
                condition.awaitNanos(HUGE);
            } finally {
                lock.unlock();
            }
        });
        StampedLock stamped = new StampedLock();
        stamped.writeLock();
        check("stamped", WAITING, stamped::readLockInterruptibly);
        check("semaphore", WAITING, new Semaphore(0)::acquire);
        check("latch", WAITING, new CountDownLatch(1)::await);
        check("timed latch", TIMED_WAITING, () -> new CountDownLatch(1).await(HUGE, DAYS));
        check("barrier", WAITING, () -> new CyclicBarrier(2).await());
        check("exchanger", WAITING, () -> new Exchanger<String>().exchange("x"));
        check("phaser", WAITING, () -> new Phaser(1).awaitAdvanceInterruptibly(0));
    }

    static void queuesAndFutures() throws Exception {
        BlockingQueue<String> full = new ArrayBlockingQueue<>(1);
        full.add("x");
        check("put", WAITING, () -> full.put("y"));
        check("take", WAITING, new LinkedBlockingQueue<String>()::take);
        check("poll", TIMED_WAITING, () -> new PriorityBlockingQueue<String>().poll(HUGE, DAYS));
        check("takeLast", WAITING, new LinkedBlockingDeque<String>()::takeLast);
        check("delay queue", WAITING, new DelayQueue<Delayed>()::take);
        check("hand-off", WAITING, () -> new SynchronousQueue<String>().put("x"));
        check("transfer", WAITING, () -> new LinkedTransferQueue<String>().transfer("x"));
        FutureTask<String> task = new FutureTask<>(() -> "never run");
        check("future", WAITING, task::get);
        check("timed future", TIMED_WAITING, () -> task.get(HUGE, DAYS));
        check("completable", WAITING, new CompletableFuture<String>()::get);
        ExecutorService pool = Executors.newCachedThreadPool();
        check("termination", TIMED_WAITING, () -> pool.awaitTermination(HUGE, DAYS));
    }

    static void uninterruptible(ReentrantLock held) throws Exception {
        Object monitor = new Object();
        Thread entering;
        synchronized (monitor) {
            entering = Run.until(BLOCKED, () -> report("monitor entry", () -> {
                synchronized (monitor) {
                    monitor.notify();
                }
            }));
            entering.interrupt();
        }
        entering.join();
        Thread locking = Run.until(WAITING, () -> report("plain lock", held::lock));
        locking.interrupt();
        held.unlock();
        locking.join();
        CompletableFuture<String> future = new CompletableFuture<>();
        Thread joining = Run.until(WAITING, () -> report("future join", future::join));
        joining.interrupt();
        future.complete("done");
        joining.join();
    }

    public static void main(String[] args) throws Exception {
        Semaphore end = new Semaphore(0);
        ReentrantLock held = new ReentrantLock();
        Thread endless = Run.until(WAITING, () -> {
            held.lock();
            end.acquire();
            held.unlock();
        });
        basics(endless);
        synchronizers(held);
        queuesAndFutures();
        end.release();
        held.lock();
        uninterruptible(held);
        Thread early = new Thread(() -> report("interrupted before start", () -> Thread.sleep(1)));
        early.interrupt();
        early.start();
        early.join();
        early.interrupt();
        System.out.println("after its end " + early.isInterrupted());
    }
}
