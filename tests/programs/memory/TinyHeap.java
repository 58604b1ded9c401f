// takt: -Xmx64k
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A heap of 64 KB runs hello world, and then ordinary code that needs many collections. */
public class TinyHeap {
    public static void main(String[] args) throws InterruptedException {
        System.out.println("Hello, world");
        Heap.inThreads(2, thread -> Heap.churn(1 << 20));
        Map<String, List<Integer>> recent = new HashMap<>();
        for (int i = 0; i < 10_000; i++) {
            List<Integer> values = recent.computeIfAbsent("key" + i % 10, key -> new ArrayList<>());
            values.add(i);
            if (values.size() > 3) {
                values.remove(0);
            }
        }
        System.out.println(recent);
    }
}
