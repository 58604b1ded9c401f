// takt: -Xmx2m
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Weak and phantom references are cleared and queued once, and only when their object is dead. */
public class WeakAndPhantom {
    static final int COUNT = 2000;

    public static void main(String[] args) throws InterruptedException {
        clearedAndQueuedOnce("weak", WeakReference::new);
        clearedAndQueuedOnce("phantom", PhantomReference::new);
        strongerPathKeepsAnObject();
        deadOrClearedReferenceIsNotQueued();
        objectReadDuringMarkingSurvives();
    }

    static void clearedAndQueuedOnce(String kind,
            BiFunction<Object, ReferenceQueue<Object>, Reference<Object>> make)
            throws InterruptedException {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        List<Reference<Object>> references = new ArrayList<>();
        Object[] objects = new Object[COUNT];
        for (int i = 0; i < COUNT; i++) {
            objects[i] = new int[] {i};
            references.add(make.apply(objects[i], queue));
        }
        Set<Reference<?>> queued = new HashSet<>();
        for (int parity = 0; parity < 2; parity++) {
            for (int i = parity; i < COUNT; i += 2) {
                objects[i] = null;
            }
            System.gc();
            for (int i = 0; i < COUNT / 2; i++) {
                Heap.require(queued.add(queue.remove()), "queued once");
            }
            for (int i = 0; i < COUNT; i++) {
                Heap.require(references.get(i).refersTo(objects[i]), "cleared only if dead");
                Heap.require(queued.contains(references.get(i)) == (objects[i] == null), "queued");
            }
            System.gc();
            System.out.println(kind + ": " + Heap.countCleared(references) + " cleared, "
                    + queued.size() + " queued, then " + queue.remove(10));
        }
    }

    static void strongerPathKeepsAnObject() {
        SoftReference<Object[]> soft = new SoftReference<>(new Object[] {new Object()});
        WeakReference<Object> weak = new WeakReference<>(soft.get()[0]);
        PhantomReference<Object> phantom = new PhantomReference<>(weak.get(), null);
        System.gc();
        System.out.println("softly reachable: " + Heap.countCleared(List.of(weak, phantom)));
        soft.clear();
        System.gc();
        System.out.println("unreachable: " + Heap.countCleared(List.of(weak, phantom)));
    }

    static void deadOrClearedReferenceIsNotQueued() throws InterruptedException {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        Object[] holder = {new Object(), null};
        holder[1] = new WeakReference<>(holder[0], queue);
        WeakReference<Object> cleared = new WeakReference<>(holder[0], queue);
        cleared.clear();
        holder[1] = null;
        System.gc();
        holder[0] = null;
        System.gc();
        System.out.println("dead or cleared: " + queue.remove(10) + " " + cleared.get());
    }

    /** For a moment each object is only weakly reachable, and `get` then makes it strong again. */
    static void objectReadDuringMarkingSurvives() {
        int[][][] strong = new int[200][][];
        List<WeakReference<int[][]>> weak = new ArrayList<>();
        for (int i = 0; i < strong.length; i++) {
            weak.add(new WeakReference<>(null));
        }
        int revived = 0;
        for (int step = 0; step < 40_000; step++) {
            int i = step % (1 + step / strong.length);
            if (strong[i] != null) {
                Heap.require(strong[i][0][0] == i && weak.get(i).get() == strong[i], "intact");
                strong[i] = null;
            } else if ((strong[i] = weak.get(i).get()) != null) {
                revived++;
            } else {
                strong[i] = new int[][] {{i}};
                weak.set(i, new WeakReference<>(strong[i]));
            }
            Heap.churn(1);
        }
        System.out.println("some were revived: " + (revived > 0));
    }
}
