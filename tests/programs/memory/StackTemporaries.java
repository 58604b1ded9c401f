// oracle: none
// takt: -Xmx1m
import java.lang.ref.WeakReference;

/** The collector sees what a frame still needs, and not what it has finished with. */
public class StackTemporaries {
    static final int OVER_HALF = (int) Runtime.getRuntime().maxMemory() / 1024 * 560;

    static WeakReference<Object> watched;

    public static void main(String[] args) {
        // First, while a collector that never moves still has its free space in one piece.
        int total = new byte[OVER_HALF].length + new byte[OVER_HALF].length;
        Heap.require(total == 2 * OVER_HALF, "the first array makes room for the second");

        Heap.require(watch(new int[] {7})[collect(0)] == 7, "a pending operand is kept");
        Heap.require(first(watch(new int[] {8}), collect(0)) == 8, "a pending argument is kept");

        watch(new int[1]);
        Heap.require(isCollected(), "a discarded result dies");
        Heap.require(watch(new int[1]).length == 1 && isCollected(), "a used operand dies");
        Heap.require(first(watch(new int[1]), 0) == 0 && isCollected(), "a passed argument dies");
        Heap.require(drop(watch(new int[1])), "an argument dies when its callee drops it");
        Heap.require(dropBelow(1L, 2, watch(new int[1])), "also one that was stored");
        caughtExceptionDies();
    }

    static <T> T watch(T object) {
        watched = new WeakReference<>(object);
        return object;
    }

    static int collect(int result) {
        Heap.require(!isCollected(), "it is still reachable");
        Heap.churn(1 << 20);
        return result;
    }

    static boolean isCollected() {
        System.gc();
        return watched.refersTo(null);
    }

    static int first(int[] array, int index) {
        return array[index];
    }

    static boolean drop(Object argument) {
        argument = null;
        return isCollected();
    }

    static boolean dropBelow(long wide, int narrow, Object argument) {
        Object[] box = {argument};
        argument = null;
        box[0] = null;
        return drop(box) && wide + narrow == 3;
    }

    static void caughtExceptionDies() {
        try {
            throw watch(new IllegalStateException());
        } catch (IllegalStateException caught) {
            caught = null;
            Heap.require(isCollected(), "a caught exception dies");
        }
    }
}
