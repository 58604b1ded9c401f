// oracle: none
import takt.Denials;
import takt.NoNonCriticalMemoryException;

/** Printing a string to the standard streams allocates nothing, so it cannot be denied. */
public class StandardOutput {
    public static void main(String[] args) {
        String text = "\u20AC".repeat(3000);
        Denials.denyNth(1);
        try {
            System.out.print("short, ");
            System.out.println(text);
            System.out.println();
            System.err.print("");
        } catch (NoNonCriticalMemoryException denial) {
            throw new AssertionError("printing allocated");
        } finally {
            Denials.denyNth(0);
        }
    }
}
