import java.util.concurrent.Callable;
import javax.realtime.CommonHeap;
import takt.Application;

/** Tries to pass references between applications through a native library, which they share. */
public final class Smuggler {
    private Object field;

    private static native void setField(Smuggler holder, Object value);

    private static native void setElement(Object[] array, Object value);

    private static native Object[] newArray(Object element);

    /** These two keep a global reference in a C variable. */
    private static native void cache(Object value);

    private static native Object cached();

    private static native void setStaticFromCache();

    private static Object loot;

    public static void main(String[] args) throws InterruptedException {
        if (args.length == 0) {
            run("load");
            run("load");
        }
        System.loadLibrary("smuggler");
        CommonHeap common = CommonHeap.instance();
        switch (args.length == 0 ? "first" : args[0]) {
            case "first" -> {
                stores(common, "own");
                stores(common, common.copyOf("common"));
                cache("own");
                run("take");
                cache(common.copyOf("common"));
                run("take");
                run("leave");
                attempt("what an ended one cached", Smuggler::cached);
            }
            case "load" -> attempt("what JNI_OnLoad cached", Smuggler::cached);
            case "take" -> {
                attempt("a cached global", Smuggler::cached);
                attempt("that in a static", () -> {
                    setStaticFromCache();
                    return loot;
                });
            }
            default -> cache("left behind");
        }
    }

    private static void run(String role) throws InterruptedException {
        Application.builder(role, "Smuggler").arguments(role).start().awaitEnd();
    }

    private static void stores(CommonHeap common, String value) {
        Smuggler holder = common.create(Smuggler::new);
        Object[] array = common.create(() -> new Object[1]);
        attempt("a field", () -> {
            setField(holder, value);
            return holder.field;
        });
        attempt("an element", () -> {
            setElement(array, value);
            return array[0];
        });
        attempt("a new array", () -> common.create(() -> newArray(value))[0]);
        System.out.println("stored: " + holder.field + " " + array[0]);
    }

    private static void attempt(String path, Callable<Object> action) {
        try {
            System.out.println(path + ": " + action.call());
        } catch (Exception | Error thrown) {
            System.out.println(path + ": " + thrown.getClass().getSimpleName());
        }
    }
}
