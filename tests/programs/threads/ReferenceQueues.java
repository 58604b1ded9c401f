import java.lang.ref.Cleaner;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;

/** Cleared references reach their queue exactly once, however many threads read it. */
public class ReferenceQueues {
    static void severalReaders(ReferenceQueue<Object> queue) throws InterruptedException {
        Set<Reference<?>> made = new HashSet<>();
        for (int i = 0; i < 150; i++) {
            made.add(new WeakReference<>(new Object(), queue));
            made.add(new PhantomReference<>(new Object(), queue));
        }
        Set<Reference<?>> seen = ConcurrentHashMap.newKeySet();
        Run.together(4, index -> {
            if (index == 3) {
                System.gc();
            }
            for (int i = 0; index < 3 && i < 100; i++) {
                seen.add(queue.remove());
            }
        });
        System.gc();
        System.out.println("each once " + seen.equals(made) + ", then " + queue.remove(5));
    }

    static void cleaner() throws InterruptedException {
        Cleaner cleaner = Cleaner.create();
        AtomicInteger runs = new AtomicInteger();
        Cleaner.Cleanable explicit = cleaner.register(runs, runs::incrementAndGet);
        explicit.clean();
        explicit.clean();
        CountDownLatch cleaned = new CountDownLatch(2);
        for (int i = 0; i < 2; i++) {
            cleaner.register(new Object(), () -> {
                cleaned.countDown();
                throw new IllegalStateException("ignored");
            });
        }
        System.gc();
        cleaned.await();
        System.out.println("explicit runs " + runs);
    }

    public static void main(String[] args) throws Exception {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        System.out.println("threads " + Thread.activeCount());
        Object target = new Object();
        WeakReference<Object> manual = new WeakReference<>(target, queue);
        System.out.println(manual.refersTo(target) + " " + manual.enqueue() + " " + manual.enqueue()
                + " " + manual.get() + " " + (queue.poll() == manual) + " " + manual.enqueue());
        System.out.println(new WeakReference<>(target).enqueue() + " "
                + new PhantomReference<>(target, queue).get());
        WeakReference<Object> cleared = new WeakReference<>(new Object(), queue);
        cleared.clear();
        Run.show("negative", () -> queue.remove(-1));
        severalReaders(queue);
        cleaner();
        Reference.reachabilityFence(cleared);
        Reference.reachabilityFence(target);
    }
}
