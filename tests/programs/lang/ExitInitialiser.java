/** A main class whose initialiser throws gives status 1, and its main does not run. */
public class ExitInitialiser {
    static {
        System.out.println("initialising");
        Integer.parseInt("meant to fail");
    }

    public static void main(String[] args) {
        System.out.println("main");
    }
}
