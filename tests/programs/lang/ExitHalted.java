/** Runtime.halt runs no hooks. */
public class ExitHalted {
    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        System.out.println("halting");
        Runtime.getRuntime().halt(3);
    }
}
