package java.util.concurrent.locks;

import java.util.Arrays;
import java.util.concurrent.locks.WaitQueue.Waiter;
import takt.internal.VM;

/**
 * Who holds a read-write lock. It changes under this object's monitor, which no program can reach.
 * The state is the number of write holds. The table of readers keeps its size, so it allocates only
 * when more threads read at once than ever before.
 */
final class ReadWriteHolds extends AbstractQueuedSynchronizer {
    private static final int MOST_HOLDS = 65535;

    final boolean fair;
    volatile int readHolds;
    private transient Thread[] readers = new Thread[2];
    private transient int[] holdsOfReader = new int[2];
    private transient int readerCount;

    ReadWriteHolds(boolean fair) {
        this.fair = fair;
    }

    private static int checkCount(int holds) {
        if (holds > MOST_HOLDS) {
            throw new Error("Maximum lock count exceeded");
        }
        return holds;
    }

    synchronized boolean takeWrite(int count, boolean inTurn) {
        Thread current = Thread.currentThread();
        if (owner != current
                && (owner != null || readHolds != 0 || inTurn && hasQueuedPredecessors())) {
            return false;
        }
        state = checkCount(state + count);
        owner = current;
        return true;
    }

    synchronized boolean takeRead(boolean inTurn) {
        Thread current = Thread.currentThread();
        if (owner != null && owner != current) {
            return false;
        }
        int total = checkCount(readHolds + 1);
        int index = indexOf(current);
        if (index < 0) {
            // A thread that holds either lock never queues: it would wait for itself.
            if (inTurn && owner == null && mustLetOthersFirst()) {
                return false;
            }
            index = addReader(current);
        }
        holdsOfReader[index]++;
        readHolds = total;
        return true;
    }

    /** Even an unfair lock lets a writer at the front go first, or readers could starve it. */
    private boolean mustLetOthersFirst() {
        Waiter first = waiters.first;
        return first != null && (fair ? first.thread != Thread.currentThread() : !first.shared);
    }

    private int indexOf(Thread thread) {
        int index = readerCount - 1;
        while (index >= 0 && readers[index] != thread) {
            index--;
        }
        return index;
    }

    private int addReader(Thread thread) {
        if (readerCount == readers.length) {
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                holdsOfReader = Arrays.copyOf(holdsOfReader, 2 * readerCount);
                readers = Arrays.copyOf(readers, 2 * readerCount);
            } finally {
                VM.swapRegion(region);
            }
        }
        readers[readerCount] = thread;
        holdsOfReader[readerCount] = 0;
        return readerCount++;
    }

    synchronized int ownReadHolds() {
        int index = indexOf(Thread.currentThread());
        return index < 0 ? 0 : holdsOfReader[index];
    }

    @Override
    protected boolean tryAcquire(int count) {
        return takeWrite(count, fair);
    }

    @Override
    protected int tryAcquireShared(int unused) {
        return takeRead(true) ? 1 : -1;
    }

    @Override
    protected synchronized boolean tryRelease(int count) {
        if (owner != Thread.currentThread()) {
            throw new IllegalMonitorStateException();
        }
        state -= count;
        if (state == 0) {
            owner = null;
        }
        return owner == null;
    }

    @Override
    protected synchronized boolean tryReleaseShared(int unused) {
        int index = indexOf(Thread.currentThread());
        if (index < 0) {
            throw new IllegalMonitorStateException(
                    "attempt to unlock read lock, not locked by current thread");
        }
        if (--holdsOfReader[index] == 0) {
            readerCount--;
            readers[index] = readers[readerCount];
            holdsOfReader[index] = holdsOfReader[readerCount];
            readers[readerCount] = null;
        }
        return --readHolds == 0;
    }

    @Override
    protected boolean isHeldExclusively() {
        return owner == Thread.currentThread();
    }
}
