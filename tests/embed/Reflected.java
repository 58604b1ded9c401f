/** No class names this one in its constants. */
public class Reflected {
    public static int answer() {
        return 42;
    }
}
