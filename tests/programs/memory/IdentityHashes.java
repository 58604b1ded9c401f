// oracle: none
// takt: --gc=mark-compact -Xmx1m
// takt: --gc=copying -Xmx2m
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import takt.Memory;

/** An object keeps its identity hash when it moves, also while it is locked. */
public class IdentityHashes {
    public static void main(String[] args) {
        Object[] objects = new Object[2000];
        int[] hashes = new int[objects.length];
        Map<Object, Integer> places = new IdentityHashMap<>();
        for (int i = 0; i < objects.length; i++) {
            objects[i] = i % 2 == 0 ? new Object() : new long[i % 7];
            hashes[i] = objects[i].hashCode();
            places.put(objects[i], i);
            Heap.churn(1);
        }
        for (int round = 0; round < 3; round++) {
            synchronized (objects[round]) {
                Heap.churn(1 << 20);
                System.gc();
                for (int i = 0; i < objects.length; i++) {
                    Heap.require(System.identityHashCode(objects[i]) == hashes[i], "the same hash");
                    Heap.require(places.get(objects[i]) == i, "found in the map");
                }
            }
        }
        Heap.require(Memory.movedBytes() > 8 * objects.length, "objects moved");
        Heap.require(Arrays.stream(hashes).distinct().count() > 1900, "hashes differ");
    }
}
