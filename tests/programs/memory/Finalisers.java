// takt:
// takt: --gc=treadmill
// takt: --gc=copying --roots=cache
import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;

/** Finalisers run once, on another thread, after weak references go and before phantom ones. */
@SuppressWarnings("deprecation")
public class Finalisers {
    static final Set<String> FINALISED = new ConcurrentSkipListSet<>();
    static final AtomicInteger RUNS = new AtomicInteger();
    static final Thread MAIN = Thread.currentThread();
    static final ReferenceQueue<Object> QUEUE = new ReferenceQueue<>();

    static volatile Mortal resurrected;
    static WeakReference<Mortal> weak;
    static PhantomReference<Mortal> phantom;

    static class Mortal implements Cloneable {
        final int[] data = {1, 2, 3};
        String name = "reflected";
        Mortal partner;

        Mortal named(String text) {
            name = text;
            return this;
        }

        @Override
        protected void finalize() {
            FINALISED.add(name + ":" + data[2] + ":" + (Thread.currentThread() != MAIN));
            if (name.equals("phoenix")) {
                resurrected = this;
            }
            RUNS.incrementAndGet();
            if (name.equals("thrower")) {
                throw new IllegalStateException();
            }
        }

        Mortal copy() throws CloneNotSupportedException {
            return (Mortal) clone();
        }
    }

    static final class Heir extends Mortal {}

    static final class Quiet extends Mortal {
        @Override
        protected void finalize() {}
    }

    static void makeGarbage() throws ReflectiveOperationException, CloneNotSupportedException {
        new Mortal().named("thrower");
        new Heir().named("heir").copy().named("clone");
        new Quiet().named("quiet");
        Mortal.class.getDeclaredConstructor().newInstance();
        Mortal one = new Mortal().named("one");
        one.partner = new Mortal().named("other");
        one.partner.partner = one;
        Mortal phoenix = new Mortal().named("phoenix");
        weak = new WeakReference<>(phoenix);
        phantom = new PhantomReference<>(phoenix, QUEUE);
    }

    static void collectUntil(int runs) {
        do {
            System.gc();
            System.runFinalization();
        } while (RUNS.get() < runs);
    }

    public static void main(String[] args) throws Exception {
        Mortal kept = new Mortal().named("kept");
        makeGarbage();
        collectUntil(7);
        System.out.println(FINALISED);
        System.out.println("weak " + weak.get() + ", phantom " + QUEUE.poll());
        System.out.println(resurrected.name + " " + resurrected.data[1]);

        resurrected = null;
        while (QUEUE.remove(1) != phantom) {
            collectUntil(7);
        }
        System.out.println("phantom after " + RUNS + " runs; again " + (resurrected != null));

        for (int i = 1; i <= 2000; i++) {
            new Mortal().named("many");
            if (i % 500 == 0) {
                collectUntil(7 + i);
            }
        }
        System.out.println(RUNS + " runs, and not for " + kept.name);
    }
}
