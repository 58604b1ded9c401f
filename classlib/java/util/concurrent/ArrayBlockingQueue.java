package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import takt.internal.VM;

/** A bounded queue whose room is allocated once, when it is made. */
public class ArrayBlockingQueue<E> extends MonitorQueue<E>
        implements BlockingQueue<E>, Serializable {
    /** The waiting threads in order of arrival; null unless the queue is fair. */
    private final transient LinkedList<Thread> putLine;

    private final transient LinkedList<Thread> takeLine;

    public ArrayBlockingQueue(int capacity) {
        this(capacity, false);
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        super(new ArrayDeque<>(checkCapacity(capacity)), capacity);
        putLine = fair ? new LinkedList<>() : null;
        takeLine = fair ? new LinkedList<>() : null;
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> elements) {
        this(capacity, fair);
        List<E> copy = Bulk.copyToAdd(elements, this);
        if (copy.size() > capacity) {
            throw new IllegalArgumentException();
        }
        append(copy);
    }

    @Override
    boolean isReady(boolean putting) {
        int available = putting ? capacity - store.size() : store.size();
        LinkedList<Thread> line = putting ? putLine : takeLine;
        if (line == null || line.peek() == Thread.currentThread()) {
            return available > 0;
        }
        // A newcomer gets only what the line does not need.
        return available > line.size() && !line.contains(Thread.currentThread());
    }

    @Override
    boolean await(boolean putting, long nanos) throws InterruptedException {
        LinkedList<Thread> line = putting ? putLine : takeLine;
        if (line == null) {
            return super.await(putting, nanos);
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            line.add(Thread.currentThread());
            return super.await(putting, nanos);
        } finally {
            line.remove(Thread.currentThread());
            VM.swapRegion(region);
        }
    }

    @Override
    void wakeNext() {
        if (putLine == null) {
            super.wakeNext();
        } else if (!putLine.isEmpty() || !takeLine.isEmpty()) {
            lock.notifyAll();
        }
    }
}
