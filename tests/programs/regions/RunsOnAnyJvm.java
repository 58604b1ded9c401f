import java.util.ArrayList;
import java.util.List;
import portable.NoNonCriticalMemoryException;

/** With its own exception class and memory to spare, a program behaves as it does on OpenJDK. */
public class RunsOnAnyJvm {
    public static void main(String[] args) {
        List<String> log = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            try {
                if (i % 3 == 2) {
                    throw new NoNonCriticalMemoryException();
                }
                log.add("entry " + i);
            } catch (NoNonCriticalMemoryException thrown) {
                log.add("dropped in " + thrown.getStackTrace()[0].getMethodName());
            } finally {
                log.add("next");
            }
        }
        System.out.println(log);
    }
}
