// oracle: none
// takt: -Xmx2m
// takt: -Xmx256k
// takt: -Xmx2m --gc=mark-compact --gc-schedule=tax-and-spend --clock=virtual

/** Memory that held small objects serves a large request again, and the other way round. */
public class LargeRequests {
    public static void main(String[] args) {
        int heap = (int) Runtime.getRuntime().maxMemory();
        int first = Heap.exhaust(2);
        for (int length : new int[] {1, 30, 1000, heap / 40}) {
            Heap.exhaust(length);
            Heap.sink = new byte[heap / 10 * 6];
            Heap.sink = null;
        }
        Heap.require(Heap.exhaust(2) > first / 10 * 9, "as many small objects fit as at first");
        for (int i = 0; i < 50; i++) {
            byte[] large = new byte[heap / 100 * (10 + i)];
            Heap.require(large[0] == 0 && large[large.length - 1] == 0, "it is zeroed");
            large[0] = 1;
            large[large.length - 1] = 1;
        }
    }
}
