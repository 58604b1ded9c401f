package java.util.stream;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/** Draws the elements of a flow one at a time. */
class Cursor implements Sink {
    private final Flow flow;
    private boolean done;
    boolean ready;
    Object object;
    long bits;

    Cursor(Flow flow) {
        this.flow = flow;
    }

    @Override
    public final boolean accept(Object nextObject, long nextBits) {
        object = nextObject;
        bits = nextBits;
        ready = true;
        return false;
    }

    public final boolean hasNext() {
        if (!ready && !done) {
            done = flow.drain(this);
        }
        return ready;
    }

    /** Moves on to the next element, and returns its bits. */
    final long take() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        ready = false;
        return bits;
    }

    static final class OfObjects<T> extends Cursor implements Iterator<T> {
        OfObjects(Flow flow) {
            super(flow);
        }

        @Override
        @SuppressWarnings("unchecked")
        public T next() {
            take();
            return (T) object;
        }
    }

    static final class OfInts extends Cursor implements PrimitiveIterator.OfInt {
        OfInts(Flow flow) {
            super(flow);
        }

        @Override
        public int nextInt() {
            return (int) take();
        }
    }

    static final class OfLongs extends Cursor implements PrimitiveIterator.OfLong {
        OfLongs(Flow flow) {
            super(flow);
        }

        @Override
        public long nextLong() {
            return take();
        }
    }

    static final class OfDoubles extends Cursor implements PrimitiveIterator.OfDouble {
        OfDoubles(Flow flow) {
            super(flow);
        }

        @Override
        public double nextDouble() {
            return DoublePipeline.value(take());
        }
    }
}
