// oracle: none
// takt: --clock=virtual
import javax.realtime.CommonHeap;
import javax.realtime.CommonImmortal;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import takt.Application;
import takt.CommonDirectory;

/** The write barrier's three treatments (Higuera-Toledano, section 4.3). */
public class Treatments {
    static final int BIG = 256 << 10;

    static Object kept;
    static boolean finished;

    public static void main(String[] args) throws Exception {
        for (String place : new String[] {"static", "heap", "immortal", "common"}) {
            countedFrom(place);
        }
        Apps.run(Stores.class);
    }

    static long bigObjectsAfterCollection() {
        CommonHeap.instance().collect();
        return CommonHeap.instance().memoryConsumed() / BIG;
    }

    /** Treatment A: a reference to the common heap keeps its object, from wherever it comes. */
    static void countedFrom(String place) throws Exception {
        Application holder = Apps.start(Holder.class, place);
        Counter.named("done").take();
        Must.equal("objects held from " + place, 1L, bigObjectsAfterCollection());
        Counter.named("go").raise();
        Counter.named("done").take();
        Must.equal("objects dropped from " + place, 0L, bigObjectsAfterCollection());
        Counter.named("go").raise();
        Counter.named("done").take();
        Apps.stop(holder);
        long left = place.equals("common") ? 1 : 0;
        Must.equal("objects left by an ended holder", left, bigObjectsAfterCollection());
        CommonDirectory.withdraw("cell");
        Must.equal("objects at the end", 0L, bigObjectsAfterCollection());
    }

    static class Holder {
        public static void main(String[] args) throws Exception {
            Cell cell = switch (args[0]) {
                case "heap" -> new Cell();
                case "immortal" -> (Cell) ImmortalMemory.instance().newInstance(Cell.class);
                case "common" -> (Cell) CommonDirectory.publishIfAbsent(
                        "cell", CommonHeap.instance().create(Cell::new));
                default -> null;
            };
            for (boolean holds = true; ; holds = !holds) {
                store(cell, holds);
                Counter.named("done").raise();
                Counter.named("go").take();
            }
        }

        static void store(Cell cell, boolean holds) {
            Object value = holds ? CommonHeap.instance().newArray(byte.class, BIG) : null;
            if (cell == null) {
                kept = value;
            } else {
                cell.plain = value;
            }
        }
    }

    static class Stores {
        static final Cell IMMORTAL = new Cell();
        static final Cell COMMON = CommonImmortal.instance().create(Cell::new);
        static final Cell COUNTED = CommonHeap.instance().create(Cell::new);
        static final LTMemory SCOPE = new LTMemory(64 << 10);
        static final Runnable CRITICAL = Stores::critical;

        public static void main(String[] args) throws Exception {
            run(new RealtimeThread(null, null, null, SCOPE, null, Stores::scoped));
            Thread[] critical = new Thread[1];
            ImmortalMemory immortal = ImmortalMemory.instance();
            immortal.executeInArea(() -> critical[0] = new NoHeapRealtimeThread(
                    new PriorityParameters(30), null, null, immortal, null, CRITICAL));
            run(critical[0]);
        }

        static void run(Thread thread) throws InterruptedException {
            finished = false;
            thread.start();
            thread.join();
            Must.hold("a thread has passed its checks", finished);
        }

        static void scoped() {
            Cell local = new Cell();
            Must.equal("the area", SCOPE, MemoryArea.getMemoryArea(local));
            for (Cell holder : new Cell[] {local, IMMORTAL, COMMON, COUNTED}) {
                holder.plain = COUNTED; // A
                holder.plain = COMMON; // B
            }
            local.plain = IMMORTAL; // C, by the RTSJ's rules...
            refused("outlive the scope", () -> IMMORTAL.plain = local);
            refused("outlive the scope", () -> kept = local);
            refused("of one application", () -> COMMON.plain = local); // ...and between spaces.
            refused("of one application", () -> COUNTED.plain = IMMORTAL);
            finished = true;
        }

        static void critical() {
            refused("no-heap thread", () -> IMMORTAL.shared = COUNTED); // A
            refused("no-heap thread", () -> COMMON.shared = COUNTED);
            IMMORTAL.shared = COMMON; // B
            COMMON.shared = COMMON;
            COUNTED.shared = COMMON;
            refused("of one application", () -> COMMON.shared = IMMORTAL); // C
            Must.equal("what is stored", COMMON, COMMON.shared);
            finished = true;
        }

        static void refused(String words, Must.Action store) {
            Must.fail("a store", IllegalAssignmentError.class, words, store);
        }
    }
}
