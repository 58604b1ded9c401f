package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedList;

/** A blocking queue of linked nodes, with or without a bound. */
public class LinkedBlockingQueue<E> extends MonitorQueue<E>
        implements BlockingQueue<E>, Serializable {
    public LinkedBlockingQueue() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(new LinkedList<>(), capacity);
    }

    public LinkedBlockingQueue(Collection<? extends E> elements) {
        this();
        append(Bulk.copyToAdd(elements, this));
    }
}
