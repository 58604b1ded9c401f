// takt: -Xmx4m
// java: -Xmx16m
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/** Soft references are kept while there is room, and cleared before OutOfMemoryError. */
public class SoftReferences {
    public static void main(String[] args) throws InterruptedException {
        ReferenceQueue<byte[]> queue = new ReferenceQueue<>();
        List<SoftReference<byte[]>> cache = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            cache.add(new SoftReference<>(new byte[5000], queue));
        }
        byte[] held = cache.get(0).get();
        Heap.churn(8 << 20);
        System.gc();
        System.out.println("cleared with room to spare: " + Heap.countCleared(cache));

        Heap.exhaust(2000);
        System.out.println("cleared by a full heap: " + Heap.countCleared(cache));
        System.out.println("the one in use is kept: " + (cache.get(0).get() == held));
        for (int i = 1; i < 100; i++) {
            Heap.require(cache.remove(queue.remove()), "queued once");
        }
        System.out.println("left in the queue: " + queue.remove(10));

        for (int i = 0; i < 400; i++) {
            cache.add(new SoftReference<>(new byte[100_000]));
        }
        System.out.println("a cache larger than the heap: " + (Heap.countCleared(cache) > 200));
    }
}
