package java.util.stream;

import java.util.Arrays;

/** The elements of a builder, or of a stream that is being turned into an array. */
abstract class Buffer {
    private boolean built;
    int size;

    /** Checks that the builder is still open, and returns whether an array this long is full. */
    final boolean isFull(int length) {
        if (built) {
            throw new IllegalStateException();
        }
        return size == length;
    }

    final int grownLength() {
        return size + (size >> 1) + 8;
    }

    final <S> S seal(S stream) {
        isFull(0);
        built = true;
        return stream;
    }

    static final class OfObjects<T> extends Buffer implements Stream.Builder<T> {
        private Object[] elements;

        OfObjects(int length) {
            elements = new Object[length];
        }

        @Override
        public void accept(T element) {
            if (isFull(elements.length)) {
                elements = Arrays.copyOf(elements, grownLength());
            }
            elements[size++] = element;
        }

        @Override
        @SuppressWarnings("unchecked")
        public Stream<T> build() {
            return seal(Arrays.stream((T[]) elements, 0, size));
        }

        Object[] toArray() {
            return size == elements.length ? elements : Arrays.copyOf(elements, size);
        }
    }

    static final class OfInts extends Buffer implements IntStream.Builder {
        private int[] elements;

        OfInts(int length) {
            elements = new int[length];
        }

        @Override
        public void accept(int element) {
            if (isFull(elements.length)) {
                elements = Arrays.copyOf(elements, grownLength());
            }
            elements[size++] = element;
        }

        @Override
        public IntStream build() {
            return seal(Arrays.stream(elements, 0, size));
        }

        int[] toArray() {
            return size == elements.length ? elements : Arrays.copyOf(elements, size);
        }
    }

    static final class OfLongs extends Buffer implements LongStream.Builder {
        private long[] elements;

        OfLongs(int length) {
            elements = new long[length];
        }

        @Override
        public void accept(long element) {
            if (isFull(elements.length)) {
                elements = Arrays.copyOf(elements, grownLength());
            }
            elements[size++] = element;
        }

        @Override
        public LongStream build() {
            return seal(Arrays.stream(elements, 0, size));
        }

        long[] toArray() {
            return size == elements.length ? elements : Arrays.copyOf(elements, size);
        }
    }

    static final class OfDoubles extends Buffer implements DoubleStream.Builder {
        private double[] elements;

        OfDoubles(int length) {
            elements = new double[length];
        }

        @Override
        public void accept(double element) {
            if (isFull(elements.length)) {
                elements = Arrays.copyOf(elements, grownLength());
            }
            elements[size++] = element;
        }

        @Override
        public DoubleStream build() {
            return seal(Arrays.stream(elements, 0, size));
        }

        double[] toArray() {
            return size == elements.length ? elements : Arrays.copyOf(elements, size);
        }
    }
}
