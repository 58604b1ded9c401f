// oracle: none
// takt: --clock=virtual -Xmx2m --roots=cache --narrow=period
// takt: --clock=virtual -Xmx2m --roots=cache --narrow=period --gc=treadmill
// takt: --clock=virtual -Xmx2m --roots=cache --narrow=switch
// takt: --clock=virtual -Xmx2m --roots=cache --narrow=switch --gc=treadmill
// takt: --clock=virtual -Xmx2m --roots=cache --narrow=timer:1ms
// takt: --clock=virtual -Xmx2m --roots=cache --narrow=timer:1ms --gc=treadmill
import java.lang.ref.WeakReference;
import takt.Memory;

/** A cache keeps what its thread holds, and lets go of the rest although the thread sleeps. */
public class CachedGarbage {
    private static volatile Object shared = new byte[1000];

    public static void main(String[] args) throws InterruptedException {
        WeakReference<Object> dropped = new WeakReference<>(shared);
        WeakReference<?>[] held = new WeakReference<?>[1];
        Task sleeper = Task.once("sleeper", 5, Time.soon(), 2 * Time.SECOND, () -> {
            int[] own = {takeShared()};
            held[0] = new WeakReference<>(own);
            Time.sleep(Time.SECOND);
            Expect.count("what it held", 1000, own[0]);
        });
        sleeper.start();
        Time.sleep(100 * Time.MS);
        System.gc();
        Expect.that("what the sleeper only touched is gone", dropped.refersTo(null));
        Expect.that("what it holds is not", !held[0].refersTo(null));
        sleeper.join();

        // A thread that never waits still makes room for itself.
        new Garbage(100).make(100_000);
        Expect.count("panics", 0, Memory.panics());
    }

    private static int takeShared() {
        int length = ((byte[]) shared).length;
        shared = null;
        return length;
    }
}
