package java.util;

/** The stable sort for objects: a merge sort that takes linear time on sorted input. */
final class MergeSort<T> {
    /** Ranges shorter than this are sorted by insertion. */
    private static final int SHORT_RANGE = 32;

    private final T[] array;
    private final Comparator<? super T> order;

    /** Holds the left half during a merge. */
    private final T[] spare;

    @SuppressWarnings("unchecked")
    private MergeSort(T[] array, int length, Comparator<? super T> order) {
        this.array = array;
        this.order = Ordering.orNatural(order);
        spare = (T[]) (length < SHORT_RANGE ? Slots.NONE : new Object[length / 2]);
    }

    /** A null order is the natural one. */
    static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        int length = to - from;
        if (length < 2) {
            return;
        }
        if (!Bulk.isDeniable()) {
            new MergeSort<>(array, length, order).sort(from, to);
            return;
        }
        // A comparison may be denied, and must then find the array as it was.
        T[] copy = Arrays.copyOfRange(array, from, to);
        new MergeSort<>(copy, length, order).sort(0, length);
        System.arraycopy(copy, 0, array, from, length);
    }

    private void sort(int from, int to) {
        if (to - from < SHORT_RANGE) {
            insertFrom(from, endOfRun(from, to), to);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(from, middle);
        sort(middle, to);
        if (order.compare(array[middle], array[middle - 1]) < 0) {
            merge(from, middle, to);
        }
    }

    /** Finds how far the range is in order already, turning a strictly falling start round. */
    private int endOfRun(int from, int to) {
        boolean falling = order.compare(array[from + 1], array[from]) < 0;
        int end = from + 2;
        while (end < to && (order.compare(array[end], array[end - 1]) < 0) == falling) {
            end++;
        }
        for (int i = from, j = end - 1; falling && i < j; i++, j--) {
            T held = array[i];
            array[i] = array[j];
            array[j] = held;
        }
        return end;
    }

    private void insertFrom(int from, int sortedEnd, int to) {
        T[] elements = array;
        for (int i = sortedEnd; i < to; i++) {
            T element = elements[i];
            int low = from;
            int high = i;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (order.compare(element, elements[middle]) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            System.arraycopy(elements, low, elements, low + 1, i - low);
            elements[low] = element;
        }
    }

    private void merge(int from, int middle, int to) {
        T[] elements = array;
        T[] held = spare;
        int count = middle - from;
        System.arraycopy(elements, from, held, 0, count);
        int left = 0;
        int right = middle;
        int out = from;
        try {
            while (left < count && right < to) {
                T next = order.compare(elements[right], held[left]) < 0 ? elements[right++]
                        : held[left++];
                elements[out++] = next;
            }
        } finally {
            // This fills the gap exactly, so no element is lost even if a comparison throws.
            System.arraycopy(held, left, elements, out, count - left);
        }
    }
}
