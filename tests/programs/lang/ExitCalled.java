/** System.exit works from an initialiser, skips finally blocks, and keeps the status's low byte. */
public class ExitCalled {
    static class Leaver {
        static {
            System.out.print("no newline, ");
            System.exit(256 + 42);
        }
    }

    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print("hook")));
        try {
            new Leaver();
        } finally {
            System.out.println("finally");
        }
    }
}
