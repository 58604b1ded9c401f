import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Shows what the launcher's options did. The first argument says what to show. */
public class Probe {
    static class NoNonCriticalMemoryException extends RuntimeException {}

    static Object kept;
    static int depth;

    static void descend() {
        depth++;
        descend();
    }

    static int stackDepth() {
        try {
            descend();
        } catch (StackOverflowError expected) {
            kept = expected;
        }
        return depth;
    }

    static boolean fits(int bytes) {
        try {
            kept = new byte[bytes];
            return true;
        } catch (OutOfMemoryError full) {
            return false;
        }
    }

    /** A '+' for each of twelve non-critical allocations that is granted, and else a '-'. */
    static String grants() {
        char[] marks = new char[12];
        for (int i = 0; i < marks.length; i++) {
            try {
                kept = new int[4];
                marks[i] = '+';
            } catch (NoNonCriticalMemoryException denied) {
                marks[i] = '-';
            }
        }
        return new String(marks);
    }

    static int kilobytesUntilDenied() {
        List<byte[]> log = new ArrayList<>();
        try {
            while (true) {
                log.add(new byte[1024]);
            }
        } catch (NoNonCriticalMemoryException denied) {
            return log.size();
        }
    }

    static String churn(int kilobytes) {
        for (int i = 0; i < kilobytes; i++) {
            kept = new byte[1024];
        }
        return "churned";
    }

    static boolean asserts() {
        boolean enabled = false;
        assert enabled = true;
        return enabled;
    }

    static String flood() {
        while (!System.out.checkError()) {
            System.out.println("more");
        }
        System.exit(7);
        return "";
    }

    /** Leaves a daemon thread with each name, so that they are all in the statistics. */
    static String startThreads(String... names) {
        for (String name : names) {
            Thread thread = new Thread(() -> {
                while (true) {
                    LockSupport.park();
                }
            }, name);
            thread.setDaemon(true);
            thread.start();
        }
        return "started";
    }

    public static void main(String[] args) {
        Object shown = switch (args[0]) {
            case "arguments" -> Arrays.asList(args).subList(1, args.length);
            case "property" -> "<" + System.getProperty(args[1]) + ">";
            case "depth" -> stackDepth();
            case "fits" -> fits(Integer.parseInt(args[1]) << 20);
            case "grants" -> grants();
            case "leak" -> kilobytesUntilDenied();
            case "churn" -> churn(Integer.parseInt(args[1]));
            case "asserts" -> asserts();
            case "flood" -> flood();
            case "threads" -> startThreads("quote\" slash\\ line\n \u001f", "nul\0 inside",
                    "\u00e5\ud83d\ude00", "lone \ud800", "", "\u20ac".repeat(5000));
            case "exit" -> {
                System.exit(Integer.parseInt(args[1]));
                yield "";
            }
            default -> throw new IllegalArgumentException(args[0]);
        };
        System.out.println(shown);
    }
}
