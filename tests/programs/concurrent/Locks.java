import static java.lang.Thread.State.WAITING;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.locks.*;

/** Explicit locks and conditions, and synchronizers that a program builds itself. */
public class Locks {
    /** A lock that any thread may release, which makes releases race with acquisitions. */
    @SuppressWarnings("serial")
    static final class Turnstile extends AbstractQueuedLongSynchronizer {
        @Override
        protected boolean tryAcquire(long mark) {
            if (mark < 0 && hasQueuedThreads() && getState() == 0) {
                throw new IllegalStateException();
            }
            return compareAndSetState(0, mark);
        }

        @Override
        protected boolean tryRelease(long unused) {
            setState(0);
            return true;
        }
    }

    static int left;
    static int right;

    static String suffix(Object lock) {
        return lock.toString().substring(lock.toString().indexOf('['));
    }

    static void contend(String label, Lock write, Lock read) throws InterruptedException {
        left = 0;
        right = 0;
        Run.together(4, index -> {
            for (int i = 0; i < 1000; i++) {
                Lock lock = i % 2 == 0 ? write : read;
                if (index % 2 == 0) {
                    lock.lock();
                } else {
                    while (!lock.tryLock(50, MICROSECONDS)) {
                        Thread.yield();
                    }
                }
                if (left != right) {
                    throw new AssertionError("saw half of a write");
                }
                if (i % 2 == 0) {
                    left++;
                    if (i % 32 == 0) {
                        Thread.yield();
                    }
                    right++;
                }
                lock.unlock();
            }
        });
        System.out.println(label + " " + left);
    }

    static void fairness() throws InterruptedException {
        ReentrantLock lock = new ReentrantLock(true);
        List<Integer> order = new ArrayList<>();
        lock.lock();
        for (int i = 0; i < 5; i++) {
            int number = i;
            Run.until(WAITING, () -> {
                lock.lock();
                order.add(number);
                lock.unlock();
            });
        }
        System.out.println(lock.getQueueLength() + " " + suffix(lock));
        lock.unlock();
        lock.lock();
        System.out.println("order " + order + " " + lock.hasQueuedThreads());
    }

    static void conditions() throws InterruptedException {
        ReentrantLock lock = new ReentrantLock();
        Condition condition = lock.newCondition();
        Run.attempt("await unlocked", condition::await);
        Run.attempt("signal unlocked", condition::signal);
        Run.attempt("unlock unlocked", lock::unlock);
        Thread[] waiters = new Thread[4];
        for (int i = 0; i < waiters.length; i++) {
            String label = "waiter " + i;
            waiters[i] = Run.until(WAITING, () -> {
                lock.lock();
                lock.lock();
                Run.attempt(label, condition::await);
                System.out.println("holds " + lock.getHoldCount() + " " + Thread.interrupted());
                lock.unlock();
                lock.unlock();
            });
        }
        waiters[0].interrupt();
        waiters[0].join();
        lock.lock();
        System.out.println("waiting " + lock.getWaitQueueLength(condition));
        Run.show("foreign", () -> lock.hasWaiters(new ReentrantLock().newCondition()));
        condition.signal();
        waiters[1].interrupt();
        condition.signalAll();
        lock.unlock();
        waiters[3].join();
        lock.lock();
        long start = System.nanoTime();
        System.out.println(condition.await(10, MILLISECONDS) + " "
                + (System.nanoTime() - start >= 10_000_000) + " "
                + (condition.awaitNanos(Long.MIN_VALUE) <= 0) + " "
                + condition.awaitUntil(new Date(0)) + " " + lock.getHoldCount());
    }

    static void readersAndWriters() throws InterruptedException {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        lock.writeLock().lock();
        lock.readLock().lock();
        System.out.println(suffix(lock) + suffix(lock.writeLock()));
        lock.writeLock().unlock();
        System.out.println("upgrade " + lock.writeLock().tryLock());
        Thread writer = Run.until(WAITING, () -> {
            lock.writeLock().lock();
            System.out.println("writer " + lock.getWriteHoldCount());
            lock.writeLock().unlock();
        });
        Thread reader = Run.until(WAITING, () -> {
            Run.attempt("not a reader", lock.readLock()::unlock);
            lock.readLock().lock();
            System.out.println("late reader " + lock.getReadHoldCount());
        });
        lock.readLock().lock();
        System.out.println("re-entered " + lock.getReadLockCount());
        lock.readLock().unlock();
        lock.readLock().unlock();
        writer.join();
        reader.join();
    }

    static void stamps() {
        StampedLock lock = new StampedLock();
        long optimistic = lock.tryOptimisticRead();
        long read = lock.readLock();
        long second = lock.tryReadLock();
        System.out.println(lock.validate(optimistic) + " " + lock.tryConvertToWriteLock(read) + " "
                + lock.tryWriteLock() + " " + lock.validate(0) + suffix(lock));
        lock.unlock(second);
        long write = lock.tryConvertToWriteLock(read);
        System.out.println(StampedLock.isWriteLockStamp(write) + " " + lock.validate(optimistic)
                + " " + lock.tryOptimisticRead() + suffix(lock));
        Run.attempt("stale stamp", () -> lock.unlockRead(read));
        long last = lock.tryConvertToOptimisticRead(lock.tryConvertToReadLock(write));
        System.out.println(lock.validate(last) + " " + lock.tryUnlockRead() + " "
                + lock.tryUnlockWrite() + " " + lock.tryConvertToReadLock(0) + suffix(lock));
        Run.attempt("released stamp", () -> lock.unlockWrite(write));
    }

    static void ownSynchronizer() throws InterruptedException {
        Turnstile gate = new Turnstile();
        gate.acquire(1L << 40);
        Thread failing = Run.until(WAITING, () -> Run.attempt("throws", () -> gate.acquire(-1)));
        Thread next = Run.until(WAITING, () -> gate.acquire(2));
        System.out.println(suffix(gate) + " " + (gate.getFirstQueuedThread() == failing) + " "
                + gate.isQueued(next) + " " + gate.getExclusiveQueuedThreads().size());
        gate.release(0);
        failing.join();
        next.join();
        Thread releaser = Run.start(() -> {
            while (!Thread.interrupted()) {
                gate.release(0);
                Thread.yield();
            }
        });
        Run.together(3, index -> {
            for (int i = 0; i < 100; i++) {
                gate.acquire(1);
            }
        });
        releaser.interrupt();
        System.out.println("queued " + gate.getQueueLength());
    }

    public static void main(String[] args) throws Exception {
        for (boolean fair : new boolean[] {false, true}) {
            Lock lock = new ReentrantLock(fair);
            contend("reentrant", lock, lock);
            ReadWriteLock pair = new ReentrantReadWriteLock(fair);
            contend("read-write", pair.writeLock(), pair.readLock());
        }
        StampedLock stamped = new StampedLock();
        contend("stamped", stamped.asWriteLock(), stamped.asReadLock());
        fairness();
        conditions();
        readersAndWriters();
        stamps();
        ownSynchronizer();
    }
}
