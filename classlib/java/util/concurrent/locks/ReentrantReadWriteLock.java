package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;

/** A read-write lock that a holder may take again. A writer may also read, but not the reverse. */
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
    /** The lock that readers share. */
    public static class ReadLock implements Lock, Serializable {
        private final ReadWriteHolds holds;

        protected ReadLock(ReentrantReadWriteLock lock) {
            holds = lock.holds;
        }

        @Override
        public void lock() {
            holds.acquireShared(1);
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            holds.acquireSharedInterruptibly(1);
        }

        @Override
        public boolean tryLock() {
            return holds.takeRead(false);
        }

        @Override
        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return holds.tryAcquireSharedNanos(1, unit.toNanos(timeout));
        }

        @Override
        public void unlock() {
            holds.releaseShared(1);
        }

        @Override
        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String toString() {
            return super.toString() + "[Read locks = " + holds.readHolds + "]";
        }
    }

    /** The lock that a writer holds alone. */
    public static class WriteLock implements Lock, Serializable {
        private final ReadWriteHolds holds;

        protected WriteLock(ReentrantReadWriteLock lock) {
            holds = lock.holds;
        }

        @Override
        public void lock() {
            holds.acquire(1);
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            holds.acquireInterruptibly(1);
        }

        @Override
        public boolean tryLock() {
            return holds.takeWrite(1, false);
        }

        @Override
        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return holds.tryAcquireNanos(1, unit.toNanos(timeout));
        }

        @Override
        public void unlock() {
            holds.release(1);
        }

        @Override
        public Condition newCondition() {
            return holds.new ConditionObject();
        }

        public boolean isHeldByCurrentThread() {
            return holds.isHeldExclusively();
        }

        public int getHoldCount() {
            return holds.isHeldExclusively() ? holds.state : 0;
        }

        @Override
        public String toString() {
            return super.toString() + ReentrantLock.describeOwner(holds.owner);
        }
    }

    private final ReadWriteHolds holds;
    private final ReadLock readLock;
    private final WriteLock writeLock;

    public ReentrantReadWriteLock() {
        this(false);
    }

    public ReentrantReadWriteLock(boolean fair) {
        holds = new ReadWriteHolds(fair);
        readLock = new ReadLock(this);
        writeLock = new WriteLock(this);
    }

    @Override
    public ReadLock readLock() {
        return readLock;
    }

    @Override
    public WriteLock writeLock() {
        return writeLock;
    }

    public final boolean isFair() {
        return holds.fair;
    }

    protected Thread getOwner() {
        return holds.state == 0 ? null : holds.owner;
    }

    public int getReadLockCount() {
        return holds.readHolds;
    }

    public int getReadHoldCount() {
        return holds.ownReadHolds();
    }

    public boolean isWriteLocked() {
        return holds.state != 0;
    }

    public boolean isWriteLockedByCurrentThread() {
        return holds.isHeldExclusively();
    }

    public int getWriteHoldCount() {
        return writeLock.getHoldCount();
    }

    protected Collection<Thread> getQueuedWriterThreads() {
        return holds.getExclusiveQueuedThreads();
    }

    protected Collection<Thread> getQueuedReaderThreads() {
        return holds.getSharedQueuedThreads();
    }

    protected Collection<Thread> getQueuedThreads() {
        return holds.getQueuedThreads();
    }

    public final boolean hasQueuedThreads() {
        return holds.hasQueuedThreads();
    }

    public final boolean hasQueuedThread(Thread thread) {
        return holds.isQueued(thread);
    }

    public final int getQueueLength() {
        return holds.getQueueLength();
    }

    public boolean hasWaiters(Condition condition) {
        return holds.own(condition).hasWaiters();
    }

    public int getWaitQueueLength(Condition condition) {
        return holds.own(condition).getWaitQueueLength();
    }

    protected Collection<Thread> getWaitingThreads(Condition condition) {
        return holds.own(condition).getWaitingThreads();
    }

    @Override
    public String toString() {
        return super.toString() + "[Write locks = " + holds.state + ", Read locks = "
                + holds.readHolds + "]";
    }
}
