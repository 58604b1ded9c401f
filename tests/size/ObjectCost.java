import takt.Memory;

/**
 * Fills the heap with objects of two ints, and prints the bytes that each costs: first by the VM's
 * count of bodies and handles, then by the whole heap, with its mark bits, tables and spare pages.
 */
public class ObjectCost {
    static class Pair {
        int first;
        int second;
    }

    /** A collection takes back what is unused of the thread's buffers. */
    static long allocated() {
        System.gc();
        return Memory.allocatedBytes();
    }

    public static void main(String[] args) {
        Pair[] pairs = new Pair[(int) (Memory.heapBytes() / 16)];
        long room = Memory.heapBytes() - 4L * pairs.length;
        int sample = pairs.length / 4;
        int count = 0;
        long taken = -allocated();
        try {
            while (count < sample) {
                pairs[count++] = new Pair();
            }
            taken += allocated();
            for (; count < pairs.length; count++) {
                pairs[count] = new Pair();
            }
        } catch (OutOfMemoryError full) {
            pairs = null;
        }
        System.out.printf("%.1f %.1f%n", (double) taken / sample, (double) room / count);
    }
}
