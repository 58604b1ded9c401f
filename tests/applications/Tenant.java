import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import javax.realtime.CommonHeap;
import takt.Application;

/** An application that does as its first argument says. */
public final class Tenant {
    private static Object held;

    private Tenant() {}

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "echo" -> System.out.println(
                    Application.currentName() + ": " + String.join("|", args));
            case "exit" -> System.exit(Integer.parseInt(args[1]));
            case "nap" -> Thread.sleep(Long.parseLong(args[1]));
            case "budget" -> System.out.println(Application.currentBudget());
            case "spin" -> spin();
            case "hoard" -> {
                held = new Object[] {
                    new byte[20_000],
                    CommonHeap.instance().newArray(byte.class, 1000),
                    ByteBuffer.allocateDirect(1000),
                    new Deflater()
                };
                System.out.print('.');
                spin();
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static synchronized void spin() {
        while (true) {}
    }
}
