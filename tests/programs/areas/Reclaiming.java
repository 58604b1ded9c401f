// oracle: none
// takt: --common-heap=256k --clock=virtual
// takt: --common-heap=256k --gc=treadmill --roots=cache
// takt: --common-heap=256k --gc=copying --gc-stress
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import javax.realtime.CommonHeap;
import javax.realtime.CommonImmortal;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/** What the common heap frees, and what each kind of holder keeps. */
public class Reclaiming {
    static final CommonHeap HEAP = CommonHeap.instance();
    static final AtomicInteger FINALISED = new AtomicInteger();

    static long empty;
    static Cell inStatic;
    static volatile Mortal resurrected;

    static final class Mortal {
        Mortal partner;
        Cell cell;

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            if (Thread.currentThread().getName().equals("Finalizer") && cell.verify() != null) {
                FINALISED.incrementAndGet();
                resurrected = this;
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        empty = HEAP.memoryConsumed();
        garbageMakesRoom();
        chainsAndRingsGo();
        holdersKeep();
        scopesHold();
        finalisersRunOnce();
        finalisersBehindARing();
        aFullHeapRecovers();
    }

    static Cell chain(int length, boolean closed) {
        Cell last = Cell.make(0);
        Cell first = last;
        for (int i = 1; i < length; i++) {
            Cell before = Cell.make(i);
            before.left = first;
            first = before;
        }
        last.left = closed ? first : null;
        return first;
    }

    static void expectEmpty(String what) {
        HEAP.collect();
        Check.equal(empty, HEAP.memoryConsumed(), "bytes left by " + what);
    }

    /** Churns, so that anything that was wrongly freed is overwritten. */
    static void expectKept(String what) {
        HEAP.collect();
        Check.that(HEAP.memoryConsumed() > empty, what + " keeps its object");
        for (int i = 0; i < 100; i++) {
            Cell.make(-i);
        }
    }

    static void garbageMakesRoom() {
        for (int i = 0; i < 40; i++) {
            chain(200, i % 2 == 0);
        }
        expectEmpty("five heaps' worth of garbage");
    }

    static void chainsAndRingsGo() {
        chain(1000, false);
        expectEmpty("a chain");
        chain(1000, true);
        expectEmpty("a ring");
        chain(1, true);
        expectEmpty("an object that refers to itself");
    }

    static void holdOnStack() {
        Cell ring = chain(10, true);
        expectKept("a stack");
        ring.verify().left.verify();
    }

    static void holdIn(Cell[] holder, String what) {
        holder[0] = chain(10, true);
        expectKept(what);
        holder[0].verify().left.verify();
        holder[0] = null;
    }

    static void holdWeakly() {
        WeakReference<Cell> weak = new WeakReference<>(Cell.make(7));
        expectKept("a reference object");
        weak.get().verify();
    }

    static void holdersKeep() {
        holdOnStack();
        expectEmpty("a stack");
        holdIn(new Cell[1], "the application's heap");
        expectEmpty("the application's heap");
        holdIn((Cell[]) CommonImmortal.instance().newArray(Cell.class, 1), "common immortal memory");
        expectEmpty("common immortal memory");
        holdWeakly();
        expectEmpty("a holder that has died");
        inStatic = chain(10, false);
        expectKept("a static");
        inStatic.verify();
        inStatic = null;
        expectEmpty("a static");
    }

    static void scopesHold() throws InterruptedException {
        LTMemory scope = new LTMemory(1 << 20);
        boolean[] done = {false};
        Runnable holding = () -> {
            Cell[] holder = {chain(10, true)};
            expectKept("a scope");
            done[0] = holder[0].verify() != null;
        };
        RealtimeThread thread = new RealtimeThread(() -> scope.enter(holding));
        thread.start();
        thread.join();
        Check.that(done[0], "the scope was used");
        expectEmpty("a scope that has been left");
    }

    static void makeMortals(boolean joined) {
        HEAP.executeInArea(() -> {
            Mortal one = new Mortal();
            one.cell = new Cell(3);
            if (joined) {
                one.partner = new Mortal();
                one.partner.partner = one;
                one.partner.cell = one.cell;
            }
        });
    }

    static void finalisersRunOnce() {
        for (int count = 1; count <= 2; count++) {
            FINALISED.set(0);
            makeMortals(count == 2);
            HEAP.collect();
            System.runFinalization();
            Check.equal(count, FINALISED.get(), "finalisers run");
            expectKept("resurrection");
            resurrected.cell.verify();
            resurrected = null;
            expectEmpty("finalised objects");
            System.runFinalization();
            Check.equal(count, FINALISED.get(), "finalisers run after a second death");
        }
    }

    /** The ring has the only link to the object with the finaliser, and is newer. */
    static void makeMortalBehindRing() {
        HEAP.executeInArea(() -> {
            Mortal mortal = new Mortal();
            mortal.cell = new Cell(3);
            Object[] ring = {null, mortal};
            ring[0] = ring;
        });
    }

    static void finalisersBehindARing() {
        FINALISED.set(0);
        for (int i = 0; i < 3; i++) {
            makeMortalBehindRing();
        }
        HEAP.collect();
        System.runFinalization();
        Check.equal(3, FINALISED.get(), "finalisers run behind a dead ring");
        resurrected = null;
        expectEmpty("finalised objects behind a ring");
    }

    static void aFullHeapRecovers() {
        String message = null;
        try {
            for (int i = 0; i < 100_000; i++) {
                HEAP.executeInArea(() -> {
                    Cell added = new Cell(1);
                    added.left = inStatic;
                    inStatic = added;
                });
            }
        } catch (OutOfMemoryError full) {
            message = full.getMessage();
        }
        Check.that("common memory is full".equals(message), "the error names it: " + message);
        inStatic = null;
        chain(1000, false);
        expectEmpty("a full heap");
    }
}
