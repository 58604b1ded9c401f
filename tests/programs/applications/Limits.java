// oracle: none
// takt: --clock=virtual --area-space=32m
import java.util.ArrayList;
import java.util.List;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import takt.Application;

/** An application that takes all the memory that it can leaves the others theirs. */
public class Limits {
    /** With its header, a scope of this size takes 64k. */
    static final long SCOPE = 63 * Apps.K;

    public static void main(String[] args) throws Exception {
        Application usual = Apps.start(Glutton.class, "16");
        Counter.named("full").take();
        Application roomy = Apps.plan(Glutton.class, "64").scopesSize(4 * Apps.M).start();
        Counter.named("full").take();
        Application bare = Apps.plan(Glutton.class, "0").scopesSize(0).start();
        Counter.named("full").take();
        Must.equal("the first application's scope", 2 * Apps.M, new LTMemory(2 * Apps.M).size());
        for (Application each : List.of(usual, roomy, bare)) {
            Apps.stop(each);
        }
    }

    static class Glutton {
        public static void main(String[] args) throws Exception {
            int allowed = Integer.parseInt(args[0]);
            Counter full = Counter.named("full");
            for (long size : new long[] {5 * Apps.M, Long.MAX_VALUE}) {
                Must.fail("a large scope", OutOfMemoryError.class, "", () -> new LTMemory(size));
            }
            Must.equal("scopes", allowed, takeScopes().size());
            List<LTMemory> scopes = takeScopes();
            Must.equal("scopes, once the first are garbage", allowed, scopes.size());
            Must.fail("more immortal memory", OutOfMemoryError.class, "",
                    () -> ImmortalMemory.instance().newArray(byte.class, (int) Apps.M));
            Must.fail("more heap", OutOfMemoryError.class, "",
                    () -> Must.equal("an array", null, new byte[(int) Apps.M]));
            full.raise();
            synchronized (scopes) {
                Apps.sleepForever();
            }
        }

        static List<LTMemory> takeScopes() {
            List<LTMemory> scopes = new ArrayList<>();
            try {
                while (true) {
                    scopes.add(new LTMemory(SCOPE));
                }
            } catch (OutOfMemoryError noRoom) {
                return scopes;
            }
        }
    }
}
