import takt.Memory;

/**
 * Fills the heap with objects of two ints, and prints the bytes that each costs: first by the free
 * space that they took, then by the whole heap, with its tables and its spare and broken pages.
 */
public class ObjectCost {
    static class Pair {
        int first;
        int second;
    }

    public static void main(String[] args) {
        Pair[] pairs = new Pair[(int) (Memory.heapBytes() / 16)];
        long room = Memory.heapBytes() - 4L * pairs.length;
        int sample = pairs.length / 4;
        int count = 0;
        long taken = Memory.freeBytes();
        try {
            while (count < sample) {
                pairs[count++] = new Pair();
            }
            taken -= Memory.freeBytes();
            for (; count < pairs.length; count++) {
                pairs[count] = new Pair();
            }
        } catch (OutOfMemoryError full) {
            pairs = null;
        }
        System.out.printf("%.1f %.1f%n", (double) taken / sample, (double) room / count);
    }
}
