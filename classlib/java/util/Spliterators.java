package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Makes spliterators from arrays, iterators and collections, and iterators from spliterators. */
public final class Spliterators {
    private Spliterators() {}

    private static void checkRange(int length, int from, int to) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        Arrays.checkRange(length, from, to);
    }

    public static <T> Spliterator<T> emptySpliterator() {
        return spliterator(Slots.NONE, 0);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int traits) {
        checkRange(array.length, from, to);
        return new IndexSpliterator.OverObjects<>(array, from, to, traits);
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> source, int traits) {
        return new IteratorSpliterator<>(source, traits, null);
    }

    public static <T> Spliterator<T> spliterator(
            Iterator<? extends T> source, long size, int traits) {
        return new IteratorSpliterator<>(source, size, IteratorSpliterator.sized(traits));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(
            Iterator<? extends T> source, int traits) {
        return new IteratorSpliterator<>(source, Long.MAX_VALUE, unsized(traits));
    }

    private static int unsized(int traits) {
        return traits & ~(Spliterator.SIZED | Spliterator.SUBSIZED);
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> source) {
        return new Lookahead<>(source);
    }

    public static Spliterator.OfInt emptyIntSpliterator() {
        return spliterator(new int[0], 0);
    }

    public static Spliterator.OfInt spliterator(int[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to, int traits) {
        checkRange(array.length, from, to);
        return new IndexSpliterator.OverInts(array, from, to, traits);
    }

    public static Spliterator.OfInt spliterator(
            PrimitiveIterator.OfInt source, long size, int traits) {
        return over(source, size, IteratorSpliterator.sized(traits));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(
            PrimitiveIterator.OfInt source, int traits) {
        return over(source, Long.MAX_VALUE, unsized(traits));
    }

    private static Spliterator.OfInt over(PrimitiveIterator.OfInt source, long size, int traits) {
        Objects.requireNonNull(source);
        return new AbstractIntSpliterator(size, traits) {
            @Override
            public boolean tryAdvance(IntConsumer action) {
                Objects.requireNonNull(action);
                if (!source.hasNext()) {
                    return false;
                }
                action.accept(source.nextInt());
                return true;
            }

            @Override
            public Comparator<Integer> getComparator() {
                return naturalIfSorted(traits);
            }
        };
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt source) {
        return new IntLookahead(source);
    }

    public static Spliterator.OfLong emptyLongSpliterator() {
        return spliterator(new long[0], 0);
    }

    public static Spliterator.OfLong spliterator(long[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to, int traits) {
        checkRange(array.length, from, to);
        return new IndexSpliterator.OverLongs(array, from, to, traits);
    }

    public static Spliterator.OfLong spliterator(
            PrimitiveIterator.OfLong source, long size, int traits) {
        return over(source, size, IteratorSpliterator.sized(traits));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(
            PrimitiveIterator.OfLong source, int traits) {
        return over(source, Long.MAX_VALUE, unsized(traits));
    }

    private static Spliterator.OfLong over(PrimitiveIterator.OfLong source, long size, int traits) {
        Objects.requireNonNull(source);
        return new AbstractLongSpliterator(size, traits) {
            @Override
            public boolean tryAdvance(LongConsumer action) {
                Objects.requireNonNull(action);
                if (!source.hasNext()) {
                    return false;
                }
                action.accept(source.nextLong());
                return true;
            }

            @Override
            public Comparator<Long> getComparator() {
                return naturalIfSorted(traits);
            }
        };
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong source) {
        return new LongLookahead(source);
    }

    public static Spliterator.OfDouble emptyDoubleSpliterator() {
        return spliterator(new double[0], 0);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int traits) {
        checkRange(array.length, from, to);
        return new IndexSpliterator.OverDoubles(array, from, to, traits);
    }

    public static Spliterator.OfDouble spliterator(
            PrimitiveIterator.OfDouble source, long size, int traits) {
        return over(source, size, IteratorSpliterator.sized(traits));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(
            PrimitiveIterator.OfDouble source, int traits) {
        return over(source, Long.MAX_VALUE, unsized(traits));
    }

    private static Spliterator.OfDouble over(
            PrimitiveIterator.OfDouble source, long size, int traits) {
        Objects.requireNonNull(source);
        return new AbstractDoubleSpliterator(size, traits) {
            @Override
            public boolean tryAdvance(DoubleConsumer action) {
                Objects.requireNonNull(action);
                if (!source.hasNext()) {
                    return false;
                }
                action.accept(source.nextDouble());
                return true;
            }

            @Override
            public Comparator<Double> getComparator() {
                return naturalIfSorted(traits);
            }
        };
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble source) {
        return new DoubleLookahead(source);
    }

    private static <T> Comparator<T> naturalIfSorted(int traits) {
        if ((traits & Spliterator.SORTED) == 0) {
            throw new IllegalStateException();
        }
        return null;
    }

    /** How a source that can only be read in order is split: into ever longer arrays. */
    static final class Batches {
        private static final int STEP = 1024;
        private static final int LONGEST = 1 << 25;

        final int traits;
        long estimate;
        private int lastLength;

        Batches(long estimate, int traits) {
            this.estimate = estimate;
            this.traits =
                    (traits & Spliterator.SIZED) != 0 ? traits | Spliterator.SUBSIZED : traits;
        }

        int nextLength() {
            return estimate <= 1 ? 0
                    : (int) Math.min(Math.min(lastLength + STEP, LONGEST), estimate);
        }

        /** Notes that a batch was split off, and returns whether it has any element. */
        boolean took(int length) {
            lastLength = length;
            if (estimate != Long.MAX_VALUE) {
                estimate -= length;
            }
            return length > 0;
        }
    }

    public abstract static class AbstractSpliterator<T> implements Spliterator<T> {
        final Batches batches;

        protected AbstractSpliterator(long estimate, int traits) {
            batches = new Batches(estimate, traits);
        }

        @Override
        public Spliterator<T> trySplit() {
            Object[] batch = new Object[batches.nextLength()];
            int[] count = {0};
            Consumer<T> store = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(store)) {
                continue;
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics())
                    : null;
        }

        @Override
        public long estimateSize() {
            return batches.estimate;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }

    public abstract static class AbstractIntSpliterator implements Spliterator.OfInt {
        final Batches batches;

        protected AbstractIntSpliterator(long estimate, int traits) {
            batches = new Batches(estimate, traits);
        }

        @Override
        public Spliterator.OfInt trySplit() {
            int[] batch = new int[batches.nextLength()];
            int[] count = {0};
            IntConsumer store = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(store)) {
                continue;
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics())
                    : null;
        }

        @Override
        public long estimateSize() {
            return batches.estimate;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }

    public abstract static class AbstractLongSpliterator implements Spliterator.OfLong {
        final Batches batches;

        protected AbstractLongSpliterator(long estimate, int traits) {
            batches = new Batches(estimate, traits);
        }

        @Override
        public Spliterator.OfLong trySplit() {
            long[] batch = new long[batches.nextLength()];
            int[] count = {0};
            LongConsumer store = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(store)) {
                continue;
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics())
                    : null;
        }

        @Override
        public long estimateSize() {
            return batches.estimate;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }

    public abstract static class AbstractDoubleSpliterator implements Spliterator.OfDouble {
        final Batches batches;

        protected AbstractDoubleSpliterator(long estimate, int traits) {
            batches = new Batches(estimate, traits);
        }

        @Override
        public Spliterator.OfDouble trySplit() {
            double[] batch = new double[batches.nextLength()];
            int[] count = {0};
            DoubleConsumer store = element -> batch[count[0]++] = element;
            while (count[0] < batch.length && tryAdvance(store)) {
                continue;
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics())
                    : null;
        }

        @Override
        public long estimateSize() {
            return batches.estimate;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }

    private static final class Lookahead<T> implements Iterator<T>, Consumer<T> {
        private final Spliterator<? extends T> source;
        private boolean ready;
        private T next;

        Lookahead(Spliterator<? extends T> source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(T element) {
            next = element;
            ready = true;
        }

        @Override
        public boolean hasNext() {
            return ready || source.tryAdvance(this);
        }

        @Override
        public T next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            ready = false;
            return next;
        }
    }

    private static final class IntLookahead implements PrimitiveIterator.OfInt, IntConsumer {
        private final Spliterator.OfInt source;
        private boolean ready;
        private int next;

        IntLookahead(Spliterator.OfInt source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(int element) {
            next = element;
            ready = true;
        }

        @Override
        public boolean hasNext() {
            return ready || source.tryAdvance(this);
        }

        @Override
        public int nextInt() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            ready = false;
            return next;
        }
    }

    private static final class LongLookahead implements PrimitiveIterator.OfLong, LongConsumer {
        private final Spliterator.OfLong source;
        private boolean ready;
        private long next;

        LongLookahead(Spliterator.OfLong source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(long element) {
            next = element;
            ready = true;
        }

        @Override
        public boolean hasNext() {
            return ready || source.tryAdvance(this);
        }

        @Override
        public long nextLong() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            ready = false;
            return next;
        }
    }

    private static final class DoubleLookahead
            implements PrimitiveIterator.OfDouble, DoubleConsumer {
        private final Spliterator.OfDouble source;
        private boolean ready;
        private double next;

        DoubleLookahead(Spliterator.OfDouble source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(double element) {
            next = element;
            ready = true;
        }

        @Override
        public boolean hasNext() {
            return ready || source.tryAdvance(this);
        }

        @Override
        public double nextDouble() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            ready = false;
            return next;
        }
    }
}
