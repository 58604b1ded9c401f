package java.util;

import java.lang.reflect.Array;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Operations on arrays. Java has no generics over primitives, so most come in nine kinds. */
@SuppressWarnings("unchecked")
public class Arrays {
    private Arrays() {}

    /** These two take arrays of a primitive type, and ranges that have been checked. */
    private static native void fillBits(Object array, int from, int to, long bits);

    private static native int commonPrefix(Object a, int aFrom, Object b, int bFrom, int length);

    static void checkRange(int length, int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        if (from < 0) {
            throw new ArrayIndexOutOfBoundsException(from);
        }
        if (to > length) {
            throw new ArrayIndexOutOfBoundsException(to);
        }
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> List<T> asList(T... elements) {
        return new Adapters.ArrayAsList<>(elements);
    }

    // Sorting. The parallel forms run in the calling thread.

    public static void sort(byte[] array) {
        sort(array, 0, array.length);
    }

    public static void sort(byte[] array, int from, int to) {
        checkRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void sort(char[] array) {
        sort(array, 0, array.length);
    }

    public static void sort(char[] array, int from, int to) {
        checkRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void sort(short[] array) {
        sort(array, 0, array.length);
    }

    public static void sort(short[] array, int from, int to) {
        checkRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void sort(int[] array) {
        sort(array, 0, array.length);
    }

    public static void sort(int[] array, int from, int to) {
        checkRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void sort(long[] array) {
        sort(array, 0, array.length);
    }

    public static void sort(long[] array, int from, int to) {
        checkRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void sort(float[] array) {
        sort(array, 0, array.length);
    }

    public static void sort(float[] array, int from, int to) {
        checkRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void sort(double[] array) {
        sort(array, 0, array.length);
    }

    public static void sort(double[] array, int from, int to) {
        checkRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(byte[] array) {
        sort(array, 0, array.length);
    }

    public static void parallelSort(byte[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(char[] array) {
        sort(array, 0, array.length);
    }

    public static void parallelSort(char[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(short[] array) {
        sort(array, 0, array.length);
    }

    public static void parallelSort(short[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(int[] array) {
        sort(array, 0, array.length);
    }

    public static void parallelSort(int[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(long[] array) {
        sort(array, 0, array.length);
    }

    public static void parallelSort(long[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(float[] array) {
        sort(array, 0, array.length);
    }

    public static void parallelSort(float[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(double[] array) {
        sort(array, 0, array.length);
    }

    public static void parallelSort(double[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void sort(Object[] array) {
        sort(array, 0, array.length, null);
    }

    public static void sort(Object[] array, int from, int to) {
        sort(array, from, to, null);
    }

    public static <T> void sort(T[] array, Comparator<? super T> order) {
        sort(array, 0, array.length, order);
    }

    public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        checkRange(array.length, from, to);
        MergeSort.sort(array, from, to, order);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array) {
        sort(array);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array, int from, int to) {
        sort(array, from, to);
    }

    public static <T> void parallelSort(T[] array, Comparator<? super T> order) {
        sort(array, order);
    }

    public static <T> void parallelSort(T[] array, int from, int to, Comparator<? super T> order) {
        sort(array, from, to, order);
    }

    // Searching.

    /** Finds the index at which {@code sideOf} is zero, or else -(the first positive one) - 1. */
    static int search(int from, int to, IntUnaryOperator sideOf) {
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int side = sideOf.applyAsInt(middle);
            if (side == 0) {
                return middle;
            }
            if (side < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(byte[] array, byte key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(byte[] array, int from, int to, byte key) {
        checkRange(array.length, from, to);
        return search(from, to, index -> Byte.compare(array[index], key));
    }

    public static int binarySearch(char[] array, char key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(char[] array, int from, int to, char key) {
        checkRange(array.length, from, to);
        return search(from, to, index -> Character.compare(array[index], key));
    }

    public static int binarySearch(short[] array, short key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(short[] array, int from, int to, short key) {
        checkRange(array.length, from, to);
        return search(from, to, index -> Short.compare(array[index], key));
    }

    public static int binarySearch(int[] array, int key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(int[] array, int from, int to, int key) {
        checkRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int element = array[middle];
            if (element == key) {
                return middle;
            }
            if (element < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(long[] array, long key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(long[] array, int from, int to, long key) {
        checkRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            long element = array[middle];
            if (element == key) {
                return middle;
            }
            if (element < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(float[] array, float key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(float[] array, int from, int to, float key) {
        checkRange(array.length, from, to);
        return search(from, to, index -> Float.compare(array[index], key));
    }

    public static int binarySearch(double[] array, double key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(double[] array, int from, int to, double key) {
        checkRange(array.length, from, to);
        return search(from, to, index -> Double.compare(array[index], key));
    }

    public static int binarySearch(Object[] array, Object key) {
        return binarySearch(array, 0, array.length, key, null);
    }

    public static int binarySearch(Object[] array, int from, int to, Object key) {
        return binarySearch(array, from, to, key, null);
    }

    public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
        return binarySearch(array, 0, array.length, key, order);
    }

    public static <T> int binarySearch(
            T[] array, int from, int to, T key, Comparator<? super T> order) {
        checkRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int side = order == null ? ((Comparable<T>) array[middle]).compareTo(key)
                    : order.compare(array[middle], key);
            if (side == 0) {
                return middle;
            }
            if (side < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    // Comparing. Equality and order both follow from the first mismatch.

    /** Checks two ranges and returns the length of the shorter. */
    private static int commonLength(
            int aLength, int aFrom, int aTo, int bLength, int bFrom, int bTo) {
        checkRange(aLength, aFrom, aTo);
        checkRange(bLength, bFrom, bTo);
        return Math.min(aTo - aFrom, bTo - bFrom);
    }

    /** Whether a mismatch is between two elements, rather than absent or at the end of a range. */
    private static boolean isInside(int mismatch, int aCount, int bCount) {
        return mismatch >= 0 && mismatch < aCount && mismatch < bCount;
    }

    private static int compareNulls(Object a, Object b) {
        return a == b ? 0 : a == null ? -1 : 1;
    }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, length);
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Boolean.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, length);
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    public static int mismatch(byte[] a, byte[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Byte.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom)
                ? Byte.compareUnsigned(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, length);
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    public static int mismatch(char[] a, char[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(char[] a, char[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(char[] a, char[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Character.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, length);
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    public static int mismatch(short[] a, short[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(short[] a, short[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Short.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int compareUnsigned(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(
            short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom)
                ? Short.compareUnsigned(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, length);
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    public static int mismatch(int[] a, int[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(int[] a, int[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Integer.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom)
                ? Integer.compareUnsigned(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, length);
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    public static int mismatch(long[] a, long[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(long[] a, long[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Long.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom)
                ? Long.compareUnsigned(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < length; i++) {
            if (Float.compare(a[aFrom + i], b[bFrom + i]) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : length;
    }

    public static int mismatch(float[] a, float[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(float[] a, float[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(float[] a, float[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Float.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < length; i++) {
            if (Double.compare(a[aFrom + i], b[bFrom + i]) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : length;
    }

    public static int mismatch(double[] a, double[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(double[] a, double[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(double[] a, double[] b) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? Double.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < length; i++) {
            if (!Objects.equals(a[aFrom + i], b[bFrom + i])) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : length;
    }

    public static int mismatch(Object[] a, Object[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static boolean equals(Object[] a, Object[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static <T> int mismatch(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        int length = commonLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < length; i++) {
            if (Objects.compare(a[aFrom + i], b[bFrom + i], order) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : length;
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return mismatch(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        return a == b
                || a != null && b != null && a.length == b.length && mismatch(a, b, order) < 0;
    }

    public static <T> boolean equals(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        return a == null || b == null ? compareNulls(a, b)
                : compare(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int compare(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo, order);
        return isInside(i, aTo - aFrom, bTo - bFrom) ? order.compare(a[aFrom + i], b[bFrom + i])
                : (aTo - aFrom) - (bTo - bFrom);
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return compare(a, b, Comparator.nullsFirst(Ordering.<T>natural()));
    }

    public static <T extends Comparable<? super T>> int compare(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, Comparator.nullsFirst(Ordering.<T>natural()));
    }

    public static boolean deepEquals(Object[] a, Object[] b) {
        return DeepArrays.equal(a, b);
    }

    // Filling.

    public static void fill(boolean[] array, boolean value) {
        fillBits(array, 0, array.length, value ? 1 : 0);
    }

    public static void fill(boolean[] array, int from, int to, boolean value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, value ? 1 : 0);
    }

    public static void fill(byte[] array, byte value) {
        fillBits(array, 0, array.length, value);
    }

    public static void fill(byte[] array, int from, int to, byte value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, value);
    }

    public static void fill(char[] array, char value) {
        fillBits(array, 0, array.length, value);
    }

    public static void fill(char[] array, int from, int to, char value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, value);
    }

    public static void fill(short[] array, short value) {
        fillBits(array, 0, array.length, value);
    }

    public static void fill(short[] array, int from, int to, short value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, value);
    }

    public static void fill(int[] array, int value) {
        fillBits(array, 0, array.length, value);
    }

    public static void fill(int[] array, int from, int to, int value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, value);
    }

    public static void fill(long[] array, long value) {
        fillBits(array, 0, array.length, value);
    }

    public static void fill(long[] array, int from, int to, long value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, value);
    }

    public static void fill(float[] array, float value) {
        fillBits(array, 0, array.length, Float.floatToRawIntBits(value));
    }

    public static void fill(float[] array, int from, int to, float value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, Float.floatToRawIntBits(value));
    }

    public static void fill(double[] array, double value) {
        fillBits(array, 0, array.length, Double.doubleToRawLongBits(value));
    }

    public static void fill(double[] array, int from, int to, double value) {
        checkRange(array.length, from, to);
        fillBits(array, from, to, Double.doubleToRawLongBits(value));
    }

    public static void fill(Object[] array, Object value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(Object[] array, int from, int to, Object value) {
        checkRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.apply(i);
        }
    }

    public static <T> void parallelSetAll(T[] array, IntFunction<? extends T> generator) {
        setAll(array, generator);
    }

    public static <T> void parallelPrefix(T[] array, BinaryOperator<T> operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static <T> void parallelPrefix(T[] array, int from, int to, BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        checkRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.apply(array[i - 1], array[i]);
        }
    }

    public static void setAll(int[] array, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsInt(i);
        }
    }

    public static void parallelSetAll(int[] array, IntUnaryOperator generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(int[] array, IntBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(int[] array, int from, int to, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        checkRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsInt(array[i - 1], array[i]);
        }
    }

    public static void setAll(long[] array, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsLong(i);
        }
    }

    public static void parallelSetAll(long[] array, IntToLongFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(long[] array, LongBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(long[] array, int from, int to, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        checkRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsLong(array[i - 1], array[i]);
        }
    }

    public static void setAll(double[] array, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsDouble(i);
        }
    }

    public static void parallelSetAll(double[] array, IntToDoubleFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(double[] array, DoubleBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(
            double[] array, int from, int to, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        checkRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsDouble(array[i - 1], array[i]);
        }
    }

    // Copying.

    private static int rangeLength(int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        return to - from;
    }

    public static boolean[] copyOf(boolean[] array, int length) {
        boolean[] copy = new boolean[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static boolean[] copyOfRange(boolean[] array, int from, int to) {
        boolean[] copy = new boolean[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static byte[] copyOf(byte[] array, int length) {
        byte[] copy = new byte[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static byte[] copyOfRange(byte[] array, int from, int to) {
        byte[] copy = new byte[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static char[] copyOf(char[] array, int length) {
        char[] copy = new char[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static char[] copyOfRange(char[] array, int from, int to) {
        char[] copy = new char[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static short[] copyOf(short[] array, int length) {
        short[] copy = new short[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static short[] copyOfRange(short[] array, int from, int to) {
        short[] copy = new short[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static int[] copyOf(int[] array, int length) {
        int[] copy = new int[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static int[] copyOfRange(int[] array, int from, int to) {
        int[] copy = new int[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static long[] copyOf(long[] array, int length) {
        long[] copy = new long[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static long[] copyOfRange(long[] array, int from, int to) {
        long[] copy = new long[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static float[] copyOf(float[] array, int length) {
        float[] copy = new float[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static float[] copyOfRange(float[] array, int from, int to) {
        float[] copy = new float[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static double[] copyOf(double[] array, int length) {
        double[] copy = new double[length];
        System.arraycopy(array, 0, copy, 0, length < array.length ? length : array.length);
        return copy;
    }

    public static double[] copyOfRange(double[] array, int from, int to) {
        double[] copy = new double[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(copy.length, array.length - from));
        return copy;
    }

    public static <T> T[] copyOf(T[] array, int length) {
        return (T[]) copyOf(array, length, array.getClass());
    }

    public static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type) {
        return copyPart(array, 0, length, type);
    }

    public static <T> T[] copyOfRange(T[] array, int from, int to) {
        return (T[]) copyOfRange(array, from, to, array.getClass());
    }

    public static <T, U> T[] copyOfRange(U[] array, int from, int to, Class<? extends T[]> type) {
        return copyPart(array, from, rangeLength(from, to), type);
    }

    private static <T> T[] copyPart(Object[] array, int from, int length, Class<?> type) {
        Object copy = type == Object[].class ? new Object[length]
                : Array.newInstance(type.getComponentType(), length);
        System.arraycopy(array, from, copy, 0, Math.min(length, array.length - from));
        return (T[]) copy;
    }

    // Hashing and printing.

    public static int hashCode(boolean[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (boolean element : array) {
            hash = 31 * hash + Boolean.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(byte[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (byte element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(char[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (char element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(short[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (short element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(int[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (int element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(long[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (long element : array) {
            hash = 31 * hash + Long.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(float[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (float element : array) {
            hash = 31 * hash + Float.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(double[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (double element : array) {
            hash = 31 * hash + Double.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(Object[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (Object element : array) {
            hash = 31 * hash + Objects.hashCode(element);
        }
        return hash;
    }

    public static int deepHashCode(Object[] array) {
        return DeepArrays.hash(array);
    }

    private static String describe(int length, ObjIntConsumer<StringBuilder> appendElement) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            appendElement.accept(text, i);
        }
        return text.append(']').toString();
    }

    public static String toString(boolean[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(byte[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(char[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(short[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(int[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(long[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(float[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(double[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String toString(Object[] array) {
        return array == null ? "null" : describe(array.length, (text, i) -> text.append(array[i]));
    }

    public static String deepToString(Object[] array) {
        return DeepArrays.describe(array, new ArrayList<>());
    }

    // Streaming.

    public static <T> Spliterator<T> spliterator(T[] array) {
        return spliterator(array, 0, array.length);
    }

    public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
        return Spliterators.spliterator(
                array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static <T> Stream<T> stream(T[] array) {
        return stream(array, 0, array.length);
    }

    public static <T> Stream<T> stream(T[] array, int from, int to) {
        return StreamSupport.stream(spliterator(array, from, to), false);
    }

    public static Spliterator.OfInt spliterator(int[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to) {
        return Spliterators.spliterator(
                array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static IntStream stream(int[] array) {
        return stream(array, 0, array.length);
    }

    public static IntStream stream(int[] array, int from, int to) {
        return StreamSupport.intStream(spliterator(array, from, to), false);
    }

    public static Spliterator.OfLong spliterator(long[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to) {
        return Spliterators.spliterator(
                array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static LongStream stream(long[] array) {
        return stream(array, 0, array.length);
    }

    public static LongStream stream(long[] array, int from, int to) {
        return StreamSupport.longStream(spliterator(array, from, to), false);
    }

    public static Spliterator.OfDouble spliterator(double[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to) {
        return Spliterators.spliterator(
                array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static DoubleStream stream(double[] array) {
        return stream(array, 0, array.length);
    }

    public static DoubleStream stream(double[] array, int from, int to) {
        return StreamSupport.doubleStream(spliterator(array, from, to), false);
    }
}
