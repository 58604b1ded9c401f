import java.util.ArrayList;
import java.util.List;

/** Logs without end, and never lets go of an entry. */
public final class Leaker {
    private Leaker() {}

    public static void main(String[] args) throws InterruptedException {
        List<byte[]> log = new ArrayList<>();
        try {
            while (true) {
                log.add(new byte[4000]);
                Thread.sleep(1);
            }
        } catch (OutOfMemoryError full) {
            int entries = log.size();
            log.clear();
            System.out.println("leaker: out of memory after " + entries + " entries");
            System.exit(3);
        }
    }
}
