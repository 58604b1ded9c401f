package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** A spliterator over a range of indexes, which splits in the middle. */
abstract class IndexSpliterator<S> {
    private final int traits;
    int next;
    int end;

    IndexSpliterator(int from, int to, int traits) {
        next = from;
        end = to;
        this.traits = traits | Spliterator.SIZED | Spliterator.SUBSIZED;
    }

    abstract S over(int from, int to);

    public final S trySplit() {
        int middle = (int) (estimateSize() >> 1) + next;
        if (middle == next) {
            return null;
        }
        S front = over(next, middle);
        next = middle;
        return front;
    }

    public long estimateSize() {
        return end - next;
    }

    public final int characteristics() {
        return traits;
    }

    public final Comparator<Object> getComparator() {
        if ((traits & Spliterator.SORTED) == 0) {
            throw new IllegalStateException();
        }
        return null;
    }

    static final class OverList<E>
            extends IndexSpliterator<Spliterator<E>> implements Spliterator<E> {
        private final List<E> list;
        private int expectedModCount;

        /** An end of -1 is the list's size when it is first needed. */
        OverList(List<E> list, int from, int to) {
            super(from, to, ORDERED);
            this.list = list;
            expectedModCount = modCount();
        }

        private int modCount() {
            return list instanceof AbstractList<E> counted ? counted.modCount : 0;
        }

        @Override
        Spliterator<E> over(int from, int to) {
            return new OverList<>(list, from, to);
        }

        @Override
        public long estimateSize() {
            if (end < 0) {
                end = list.size();
                expectedModCount = modCount();
            }
            return end - next;
        }

        @Override
        public boolean tryAdvance(Consumer<? super E> action) {
            if (action == null) {
                throw new NullPointerException();
            }
            if (next >= end && estimateSize() == 0) {
                return false;
            }
            action.accept(list.get(next++));
            if (list instanceof AbstractList<E> counted && counted.modCount != expectedModCount) {
                throw new ConcurrentModificationException();
            }
            return true;
        }
    }

    static final class OverObjects<E>
            extends IndexSpliterator<Spliterator<E>> implements Spliterator<E> {
        private final Object[] array;

        OverObjects(Object[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        Spliterator<E> over(int from, int to) {
            return new OverObjects<>(array, from, to, characteristics());
        }

        @Override
        @SuppressWarnings("unchecked")
        public boolean tryAdvance(Consumer<? super E> action) {
            if (action == null) {
                throw new NullPointerException();
            }
            if (next >= end) {
                return false;
            }
            action.accept((E) array[next++]);
            return true;
        }
    }

    static final class OverInts
            extends IndexSpliterator<Spliterator.OfInt> implements Spliterator.OfInt {
        private final int[] array;

        OverInts(int[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        OfInt over(int from, int to) {
            return new OverInts(array, from, to, characteristics());
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            if (action == null) {
                throw new NullPointerException();
            }
            if (next >= end) {
                return false;
            }
            action.accept(array[next++]);
            return true;
        }
    }

    static final class OverLongs
            extends IndexSpliterator<Spliterator.OfLong> implements Spliterator.OfLong {
        private final long[] array;

        OverLongs(long[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        OfLong over(int from, int to) {
            return new OverLongs(array, from, to, characteristics());
        }

        @Override
        public boolean tryAdvance(LongConsumer action) {
            if (action == null) {
                throw new NullPointerException();
            }
            if (next >= end) {
                return false;
            }
            action.accept(array[next++]);
            return true;
        }
    }

    static final class OverDoubles
            extends IndexSpliterator<Spliterator.OfDouble> implements Spliterator.OfDouble {
        private final double[] array;

        OverDoubles(double[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        OfDouble over(int from, int to) {
            return new OverDoubles(array, from, to, characteristics());
        }

        @Override
        public boolean tryAdvance(DoubleConsumer action) {
            if (action == null) {
                throw new NullPointerException();
            }
            if (next >= end) {
                return false;
            }
            action.accept(array[next++]);
            return true;
        }
    }
}
