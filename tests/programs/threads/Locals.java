import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** Thread-local values: separate, inherited, and released with their thread or variable. */
public class Locals {
    static final ThreadLocal<List<String>> LOG = ThreadLocal.withInitial(ArrayList::new);

    static final InheritableThreadLocal<String> PATH = new InheritableThreadLocal<>() {
        @Override
        protected String initialValue() {
            return "root";
        }

        @Override
        protected String childValue(String parent) {
            return parent + "/child";
        }
    };

    static void many() {
        List<ThreadLocal<Integer>> locals = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            locals.add(new ThreadLocal<>());
            locals.get(i).set(i);
        }
        for (int i = 0; i < 200; i += 3) {
            locals.get(i).remove();
        }
        long digest = 0;
        for (ThreadLocal<Integer> local : locals) {
            digest = digest * 31 + (local.get() == null ? -1 : local.get());
        }
        System.out.println("many " + digest);
    }

    static WeakReference<Object> store(ThreadLocal<Object> local) {
        Object value = new Object();
        local.set(value);
        return new WeakReference<>(value);
    }

    static void release() throws InterruptedException {
        ThreadLocal<Object> kept = new ThreadLocal<>();
        List<WeakReference<Object>> ofEndedThread = new ArrayList<>();
        Thread ended = Run.start(() -> ofEndedThread.add(store(kept)));
        ended.join();
        WeakReference<Object> alive = store(kept);
        WeakReference<Object> ofDroppedVariable = store(new ThreadLocal<>());
        System.gc();
        for (int i = 0; i < 2000; i++) {
            new ThreadLocal<Object>().set("filler");
        }
        System.gc();
        System.out.println("released " + ofEndedThread.get(0).refersTo(null) + " "
                + ofDroppedVariable.refersTo(null) + ", kept " + (alive.get() == kept.get()) + " "
                + ended.isAlive());
    }

    public static void main(String[] args) throws Exception {
        LOG.get().add("main");
        System.out.println(PATH.get());
        Run.start(() -> {
            LOG.get().add("thread");
            System.out.println(LOG.get() + " " + PATH.get());
            Run.start(() -> System.out.println(PATH.get())).join();
            PATH.set(null);
            System.out.println(PATH.get());
            PATH.remove();
            System.out.println(PATH.get());
        }).join();
        Thread orphan = new Thread(null, () -> System.out.println(PATH.get()), "orphan", 0, false);
        orphan.start();
        orphan.join();
        System.out.println(LOG.get() + " " + PATH.get());
        many();
        release();
    }
}
