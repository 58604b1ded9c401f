/** Runtime.halt ends the program from inside a hook, with its own status. */
public class HaltsInHook {
    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            System.out.println("hook");
            Runtime.getRuntime().halt(9);
            System.out.println("must not run");
        }));
        System.exit(3);
    }
}
