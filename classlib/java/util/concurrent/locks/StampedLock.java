package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import takt.internal.Atomics;
import takt.internal.Threads;
import takt.internal.Waits;

/**
 * A read-write lock with optimistic reads. From the top, the state holds a version, a bit for the
 * writer and a count of readers. Adding the writer's bit a second time carries into the version, so
 * each write changes it. A stamp is the state with at most one reader counted.
 */
public class StampedLock implements Serializable {
    private static final long READER = 1;
    private static final long WRITER = 1L << 24;
    private static final long READERS = WRITER - 1;
    private static final long HOLDERS = WRITER | READERS;

    private static final class Stamps extends AbstractQueuedLongSynchronizer {
        /** The stamp, or 0 if the lock is not to be had. */
        long take(long holder) {
            while (true) {
                long seen = state;
                if ((seen & (holder == WRITER ? HOLDERS : WRITER)) != 0) {
                    return 0;
                }
                if ((seen & READERS) == READERS) {
                    throw new Error("Maximum lock count exceeded");
                }
                if (compareAndSetState(seen, seen + holder)) {
                    return (seen & ~READERS) + holder;
                }
            }
        }

        /** Puts another kind of hold, or none, in the place of the stamp's; 0 if it cannot. */
        long convert(long stamp, long holder) {
            long held = stamp & HOLDERS;
            while (true) {
                long seen = state;
                if ((seen & ~READERS) != (stamp & ~READERS) || (seen & HOLDERS) < held
                        || holder == WRITER && (seen & HOLDERS) != held) {
                    return 0;
                }
                if (held == holder) {
                    return stamp;
                }
                long next = (held == WRITER ? seen + WRITER : seen - held) + holder;
                if (compareAndSetState(seen, next)) {
                    if (held == WRITER || (next & HOLDERS) == 0) {
                        waiters.wakeFirst();
                    }
                    return (next & ~HOLDERS) + holder;
                }
            }
        }

        @Override
        protected boolean tryAcquire(long unused) {
            return take(WRITER) != 0;
        }

        @Override
        protected long tryAcquireShared(long unused) {
            return take(READER) != 0 ? 1 : -1;
        }
    }

    private final class View implements Lock {
        private final long holder;

        View(long holder) {
            this.holder = holder;
        }

        @Override
        public void lock() {
            acquire(holder);
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            acquireWithin(holder, Threads.FOREVER);
        }

        @Override
        public boolean tryLock() {
            return stamps.take(holder) != 0;
        }

        @Override
        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return acquireWithin(holder, Waits.limit(timeout, unit)) != 0;
        }

        @Override
        public void unlock() {
            check(holder == WRITER ? tryUnlockWrite() : tryUnlockRead());
        }

        @Override
        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }
    }

    private final Stamps stamps = new Stamps();

    public StampedLock() {
        // No stamp is 0.
        stamps.state = 2 * WRITER;
    }

    private long currentStamp(long holder) {
        return (stamps.state & ~HOLDERS) + holder;
    }

    private long acquire(long holder) {
        if (stamps.take(holder) == 0) {
            stamps.waitUninterruptibly(holder == READER, 0);
        }
        return currentStamp(holder);
    }

    private long acquireWithin(long holder, long nanos) throws InterruptedException {
        return stamps.acquireWithin(holder == READER, 0, nanos) ? currentStamp(holder) : 0;
    }

    private static void check(boolean held) {
        if (!held) {
            throw new IllegalMonitorStateException();
        }
    }

    public long writeLock() {
        return acquire(WRITER);
    }

    public long tryWriteLock() {
        return stamps.take(WRITER);
    }

    public long tryWriteLock(long timeout, TimeUnit unit) throws InterruptedException {
        return acquireWithin(WRITER, Waits.limit(timeout, unit));
    }

    public long writeLockInterruptibly() throws InterruptedException {
        return acquireWithin(WRITER, Threads.FOREVER);
    }

    public long readLock() {
        return acquire(READER);
    }

    public long tryReadLock() {
        return stamps.take(READER);
    }

    public long tryReadLock(long timeout, TimeUnit unit) throws InterruptedException {
        return acquireWithin(READER, Waits.limit(timeout, unit));
    }

    public long readLockInterruptibly() throws InterruptedException {
        return acquireWithin(READER, Threads.FOREVER);
    }

    public long tryOptimisticRead() {
        long seen = stamps.state;
        return (seen & WRITER) == 0 ? seen & ~READERS : 0;
    }

    public boolean validate(long stamp) {
        // Adding nothing is a fence: a mere read could be overtaken by the caller's earlier reads.
        long seen = Atomics.getAndAddLong(stamps, AbstractQueuedLongSynchronizer.STATE, 0);
        return (seen & ~READERS) == (stamp & ~READERS);
    }

    public void unlockWrite(long stamp) {
        check(isWriteLockStamp(stamp) && stamps.convert(stamp, 0) != 0);
    }

    public void unlockRead(long stamp) {
        check(isReadLockStamp(stamp) && stamps.convert(stamp, 0) != 0);
    }

    public void unlock(long stamp) {
        check(isLockStamp(stamp) && stamps.convert(stamp, 0) != 0);
    }

    public long tryConvertToWriteLock(long stamp) {
        return stamps.convert(stamp, WRITER);
    }

    public long tryConvertToReadLock(long stamp) {
        return stamps.convert(stamp, READER);
    }

    public long tryConvertToOptimisticRead(long stamp) {
        return validate(stamp) ? stamps.convert(stamp, 0) : 0;
    }

    public boolean tryUnlockWrite() {
        return stamps.convert(currentStamp(WRITER), 0) != 0;
    }

    public boolean tryUnlockRead() {
        return stamps.convert(currentStamp(READER), 0) != 0;
    }

    public boolean isWriteLocked() {
        return isWriteLockStamp(stamps.state);
    }

    public boolean isReadLocked() {
        return isReadLockStamp(stamps.state);
    }

    public int getReadLockCount() {
        return (int) (stamps.state & READERS);
    }

    public static boolean isWriteLockStamp(long stamp) {
        return (stamp & HOLDERS) == WRITER;
    }

    public static boolean isReadLockStamp(long stamp) {
        return (stamp & READERS) != 0;
    }

    public static boolean isLockStamp(long stamp) {
        return (stamp & HOLDERS) != 0;
    }

    public static boolean isOptimisticReadStamp(long stamp) {
        return stamp != 0 && !isLockStamp(stamp);
    }

    public Lock asReadLock() {
        return new View(READER);
    }

    public Lock asWriteLock() {
        return new View(WRITER);
    }

    public ReadWriteLock asReadWriteLock() {
        Lock read = asReadLock();
        Lock write = asWriteLock();
        return new ReadWriteLock() {
            @Override
            public Lock readLock() {
                return read;
            }

            @Override
            public Lock writeLock() {
                return write;
            }
        };
    }

    @Override
    public String toString() {
        long holders = stamps.state & HOLDERS;
        String mode = holders == WRITER ? "Write-locked" : "Read-locks:" + holders;
        return super.toString() + "[" + (holders == 0 ? "Unlocked" : mode) + "]";
    }
}
