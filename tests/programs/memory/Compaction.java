// oracle: none
// takt: --gc=mark-compact -Xmx2m
// takt: --gc=mark-compact -Xmx512k
import takt.Memory;

/** Survivors are moved together, so that free space in pieces serves one large request. */
public class Compaction {
    static final int HEAP = (int) Memory.heapBytes();

    public static void main(String[] args) {
        scatteredSurvivors();
        largeArrayInTheMiddle();
    }

    static void scatteredSurvivors() {
        int[][] pieces = new int[HEAP / 10 * 7 / 256][];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = numbered(60, i);
        }
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = i % 4 == 0 ? pieces[i] : null;
        }
        long moved = Memory.movedBytes();
        Heap.sink = new byte[HEAP / 10 * 6];
        Heap.sink = null;
        Heap.require(Memory.movedBytes() > moved, "objects moved");
        for (int i = 0; i < pieces.length; i += 4) {
            verify(pieces[i], i);
        }
    }

    /** Neither side has room for the request, nor for a copy of the array. */
    static void largeArrayInTheMiddle() {
        Heap.sink = new byte[HEAP / 100 * 28];
        int[] middle = numbered(HEAP / 100 * 36 / 4, 7);
        Heap.sink = null;
        Heap.sink = new byte[HEAP / 100 * 45];
        verify(middle, 7);
    }

    static int[] numbered(int length, int seed) {
        int[] array = new int[length];
        for (int i = 0; i < length; i++) {
            array[i] = seed * 31 + i;
        }
        return array;
    }

    static void verify(int[] array, int seed) {
        for (int i = 0; i < array.length; i++) {
            Heap.require(array[i] == seed * 31 + i, "the contents are intact");
        }
    }
}
