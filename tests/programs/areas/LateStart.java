// oracle: none
// takt: -Xmx1m
// takt: -Xmx1m --gc=copying --gc-stress
import java.util.ArrayList;
import java.util.List;

/** A main class that never names javax.realtime, and has run for a while when something does. */
public class LateStart {
    static final List<int[]> TABLES = new ArrayList<>(List.of(new int[] {4, 2}));
    static final Throwable EARLY = new Throwable();

    /** It has no initialiser, so all that it holds was put there by the program. */
    static final class Later {
        static Object onHeap;
    }

    static String describe() {
        return "table " + TABLES.get(0)[0] + TABLES.get(0)[1] + " of " + LateStart.class.getName();
    }

    static Object readHeap() {
        return Later.onHeap;
    }

    static final class Realtime {
        static void check() {
            Check.that(describe().equals("table 42 of LateStart"), "older statics are immortal");
            Object local = "unchanged";
            try {
                local = Later.onHeap;
                Check.that(false, "a load from the heap is refused");
            } catch (javax.realtime.MemoryAccessError refused) {
                Check.that(local.equals("unchanged"), "a refused load changes no variable");
            }
            try {
                readHeap();
                Check.that(false, "also in a method that ran before");
            } catch (javax.realtime.MemoryAccessError refused) {
                System.out.println(refused.getMessage());
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Later.onHeap = new Object();
        String before = describe() + readHeap();
        Runs.inScope(true, Realtime::check);
        TABLES.add(new int[1]);
        for (int i = 0; i < 3; i++) {
            System.gc();
        }
        Check.that(before.equals(describe() + readHeap()), "tenured objects survive collections");
        Check.equal(10, EARLY.getStackTrace()[0].getLineNumber(), "the line of an older trace");
        Check.equal(54, new Throwable().getStackTrace()[0].getLineNumber(), "the line in main");
    }
}
