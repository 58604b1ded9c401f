package java.util;

/**
 * Sorts arrays of primitives by quicksort, with heapsort taking over where partitions keep coming
 * out uneven. Types narrower than an int, and floats, are sorted as an array of int keys.
 */
final class PrimitiveSort {
    /** Ranges up to this length are sorted by insertion. */
    private static final int SHORT_RANGE = 16;

    private PrimitiveSort() {}

    static void sort(byte[] array, int from, int to) {
        int[] counts = new int[256];
        for (int i = from; i < to; i++) {
            counts[array[i] - Byte.MIN_VALUE]++;
        }
        int next = from;
        for (int value = Byte.MIN_VALUE; next < to; value++) {
            for (int left = counts[value - Byte.MIN_VALUE]; left > 0; left--) {
                array[next++] = (byte) value;
            }
        }
    }

    static void sort(char[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = array[i];
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            array[i] = (char) keys[i - from];
        }
    }

    static void sort(short[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = array[i];
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            array[i] = (short) keys[i - from];
        }
    }

    static void sort(float[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = mirrorNegative(Float.floatToIntBits(array[i]));
        }
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) {
            array[i] = Float.intBitsToFloat(mirrorNegative(keys[i - from]));
        }
    }

    /** Turns a float's bits into an int of the same rank, and back. */
    private static int mirrorNegative(int bits) {
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }

    static void sort(int[] array, int from, int to) {
        quicksort(array, from, to - 1, depthLimit(to - from));
    }

    static void sort(long[] array, int from, int to) {
        quicksort(array, from, to - 1, depthLimit(to - from));
    }

    static void sort(double[] array, int from, int to) {
        // The operator < cannot place NaN or -0.0, so they are set aside and put back.
        int end = to;
        int negativeZeros = 0;
        for (int i = to - 1; i >= from; i--) {
            double value = array[i];
            if (value != value) {
                array[i] = array[--end];
                array[end] = value;
            } else if (value == 0 && 1 / value < 0) {
                array[i] = 0;
                negativeZeros++;
            }
        }
        quicksort(array, from, end - 1, depthLimit(end - from));
        for (int i = from; negativeZeros > 0; i++) {
            if (array[i] == 0) {
                array[i] = -0.0;
                negativeZeros--;
            }
        }
    }

    private static int depthLimit(int length) {
        return 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(length));
    }

    private static void quicksort(int[] array, int low, int high, int depth) {
        while (high - low >= SHORT_RANGE) {
            if (depth-- == 0) {
                heapsort(array, low, high - low + 1);
                return;
            }
            int quarter = (high - low) >> 2;
            int a = array[low + quarter];
            int b = array[low + 2 * quarter];
            int c = array[high - quarter];
            int pivot = (a < b) == (b < c) ? b : (b < a) == (a < c) ? a : c;
            int i = low;
            int j = high;
            while (i <= j) {
                while (array[i] < pivot) {
                    i++;
                }
                while (array[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int held = array[i];
                    array[i++] = array[j];
                    array[j--] = held;
                }
            }
            quicksort(array, low, j, depth);
            low = i;
        }
        for (int i = low + 1; i <= high; i++) {
            int value = array[i];
            int j = i;
            for (; j > low && array[j - 1] > value; j--) {
                array[j] = array[j - 1];
            }
            array[j] = value;
        }
    }

    private static void heapsort(int[] array, int base, int count) {
        for (int start = count >> 1; count > 1;) {
            int value;
            // First build the heap from its middle up; then move its top behind it, again and
            // again.
            if (start > 0) {
                value = array[base + --start];
            } else {
                value = array[base + --count];
                array[base + count] = array[base];
            }
            int hole = start;
            while (hole < count >> 1) {
                int child = 2 * hole + 1;
                if (child + 1 < count && array[base + child] < array[base + child + 1]) {
                    child++;
                }
                if (array[base + child] <= value) {
                    break;
                }
                array[base + hole] = array[base + child];
                hole = child;
            }
            array[base + hole] = value;
        }
    }

    private static void quicksort(long[] array, int low, int high, int depth) {
        while (high - low >= SHORT_RANGE) {
            if (depth-- == 0) {
                heapsort(array, low, high - low + 1);
                return;
            }
            int quarter = (high - low) >> 2;
            long a = array[low + quarter];
            long b = array[low + 2 * quarter];
            long c = array[high - quarter];
            long pivot = (a < b) == (b < c) ? b : (b < a) == (a < c) ? a : c;
            int i = low;
            int j = high;
            while (i <= j) {
                while (array[i] < pivot) {
                    i++;
                }
                while (array[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    long held = array[i];
                    array[i++] = array[j];
                    array[j--] = held;
                }
            }
            quicksort(array, low, j, depth);
            low = i;
        }
        for (int i = low + 1; i <= high; i++) {
            long value = array[i];
            int j = i;
            for (; j > low && array[j - 1] > value; j--) {
                array[j] = array[j - 1];
            }
            array[j] = value;
        }
    }

    private static void heapsort(long[] array, int base, int count) {
        for (int start = count >> 1; count > 1;) {
            long value;
            // First build the heap from its middle up; then move its top behind it, again and
            // again.
            if (start > 0) {
                value = array[base + --start];
            } else {
                value = array[base + --count];
                array[base + count] = array[base];
            }
            int hole = start;
            while (hole < count >> 1) {
                int child = 2 * hole + 1;
                if (child + 1 < count && array[base + child] < array[base + child + 1]) {
                    child++;
                }
                if (array[base + child] <= value) {
                    break;
                }
                array[base + hole] = array[base + child];
                hole = child;
            }
            array[base + hole] = value;
        }
    }

    private static void quicksort(double[] array, int low, int high, int depth) {
        while (high - low >= SHORT_RANGE) {
            if (depth-- == 0) {
                heapsort(array, low, high - low + 1);
                return;
            }
            int quarter = (high - low) >> 2;
            double a = array[low + quarter];
            double b = array[low + 2 * quarter];
            double c = array[high - quarter];
            double pivot = (a < b) == (b < c) ? b : (b < a) == (a < c) ? a : c;
            int i = low;
            int j = high;
            while (i <= j) {
                while (array[i] < pivot) {
                    i++;
                }
                while (array[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    double held = array[i];
                    array[i++] = array[j];
                    array[j--] = held;
                }
            }
            quicksort(array, low, j, depth);
            low = i;
        }
        for (int i = low + 1; i <= high; i++) {
            double value = array[i];
            int j = i;
            for (; j > low && array[j - 1] > value; j--) {
                array[j] = array[j - 1];
            }
            array[j] = value;
        }
    }

    private static void heapsort(double[] array, int base, int count) {
        for (int start = count >> 1; count > 1;) {
            double value;
            // First build the heap from its middle up; then move its top behind it, again and
            // again.
            if (start > 0) {
                value = array[base + --start];
            } else {
                value = array[base + --count];
                array[base + count] = array[base];
            }
            int hole = start;
            while (hole < count >> 1) {
                int child = 2 * hole + 1;
                if (child + 1 < count && array[base + child] < array[base + child + 1]) {
                    child++;
                }
                if (array[base + child] <= value) {
                    break;
                }
                array[base + hole] = array[base + child];
                hole = child;
            }
            array[base + hole] = value;
        }
    }
}
