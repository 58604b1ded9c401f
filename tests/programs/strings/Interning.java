// takt: -Xmx1m
// takt: --gc-stress
import java.util.ArrayList;
import java.util.List;

/** Interned strings and constants are the same objects, whichever comes first. */
public class Interning {
    private static final int COUNT = 300;

    private static final class Later {
        static String constant() {
            return "met later";
        }
    }

    public static void main(String[] args) throws InterruptedException {
        String early = "met before";
        System.out.println(new String(early).intern() == early);

        String made = String.join(" ", "met", "later");
        System.out.println(made.intern() == made);
        System.out.println(Later.constant() == made);
        System.out.println(new String("met afterwards").intern() == "met afterwards");

        // Together these are several times the small heap, so the table must let go of them.
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            kept.add(("kept " + i).intern());
            ("x".repeat(5000) + i).intern();
        }
        System.gc();
        System.out.println(kept.stream().allMatch(text -> new String(text).intern() == text));

        String[][] seen = new String[2][COUNT];
        Thread other = new Thread(() -> internAll(seen[0]));
        other.start();
        internAll(seen[1]);
        other.join();
        int same = 0;
        for (int i = 0; i < COUNT; i++) {
            same += seen[0][i] == seen[1][i] ? 1 : 0;
        }
        System.out.println(same);
    }

    private static void internAll(String[] results) {
        for (int i = 0; i < results.length; i++) {
            results[i] = ("raced " + i).intern();
        }
    }
}
