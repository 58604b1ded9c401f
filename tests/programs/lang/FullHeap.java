// takt: -Xmx8m
// java: -Xmx16m
// stress: no
/** A full heap and impossible sizes give an OutOfMemoryError that a program can recover from. */
public class FullHeap {
    record Link(Link next, long[] load) {}

    static boolean fills(int longsEach) {
        Link all = null;
        try {
            while (true) {
                all = new Link(all, new long[longsEach]);
            }
        } catch (OutOfMemoryError full) {
            return all != null;
        }
    }

    public static void main(String[] args) {
        // In bytes, several of these wrap around to a small number in 32 bits.
        for (int length : new int[] {1 << 28, 1 << 29, (1 << 30) + 1, Integer.MAX_VALUE}) {
            Show.result("bytes", () -> new byte[length].length);
            Show.result("ints", () -> new int[length].length);
            Show.result("longs", () -> new long[length].length);
            Show.result("references", () -> new Object[length].length);
        }
        Show.result("dimensions", () -> new int[65536][65536].length);
        int half = (int) Math.min(4 << 20, Runtime.getRuntime().maxMemory() / 2);
        for (int longsEach : new int[] {4, 1000, 50_000}) {
            Show.values("filled", fills(longsEach));
            Show.result("large again", () -> new byte[half].length == half);
        }
    }
}
