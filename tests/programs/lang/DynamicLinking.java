import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The classes that the VM writes for call sites: sharing, initialisation, races and long parts. */
public class DynamicLinking {
    interface Eager {
        /** Runs while the class of the lambda in {@code make} is being initialised. */
        Eager FIRST = make();

        int value();

        default int twice() {
            return 2 * value();
        }
    }

    interface Finder {
        Class<?> find(String name) throws ClassNotFoundException;
    }

    record Wide(int a, long b, char c, byte d, short e, int f, String g, Object h, double i,
            boolean j, float k, List<String> l, int[] m, long n) {}

    static Eager make() {
        return () -> 21;
    }

    static Supplier<String> constant() {
        return () -> "constant";
    }

    static IntSupplier capturing(int value) {
        return () -> value;
    }

    static void classes() throws Exception {
        Class<?> type = capturing(1).getClass();
        Show.values("instances", constant() == constant(), capturing(1) == capturing(1),
                capturing(2).getClass() == type);
        Show.values("class", type.getName().startsWith("DynamicLinking$$Lambda$"), type.isHidden(),
                type.getModifiers(), type.getCanonicalName(), type.isAnonymousClass(),
                type.getNestHost(), type.getInterfaces(), type.getDeclaredMethods().length,
                constant().getClass().getDeclaredFields().length, type.arrayType().isHidden(),
                type.getClassLoader() == DynamicLinking.class.getClassLoader());
        Show.result("by name", () -> Class.forName(type.getName().replaceAll("/.*", "")));
        Finder finder = Class::forName;
        Show.values("caller", finder.find("DynamicLinking"));
        Show.values("initialiser", make().twice(), Eager.FIRST.twice());
    }

    /** More strings and more numbers than one step of a concatenation takes. */
    static void longParts(int i, long j, char c, String s, double d) {
        System.out.println("" + i + j + c + i + j + c + i + j + c + i + j + c + i);
        System.out.println(s + d + s + d + s + d + s + d + s + d + s + d + s + d + s + d + s + d + s
                + d + s + d + s + i);
        System.out.println("a" + i + "b" + j + "c" + c + "d" + s + "e" + d + "f" + i + "g" + j + "h"
                + c + "i" + s + "j" + d + "k" + i + "l");
        String big = "0123456789abcde".repeat(3000);
        String joined = big + i + big + c;
        Show.values("big", joined.length(), joined.hashCode());
        Wide wide = new Wide(i, j, c, (byte) -1, (short) -2, 0, s, null, d, true, 1f, List.of(s),
                null, Long.MIN_VALUE);
        Show.values(wide.toString(), wide.hashCode(), wide.equals(wide), wide.equals(null));
    }

    static void race() throws InterruptedException {
        String[] results = new String[4];
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < results.length; i++) {
            int number = i;
            threads.add(new Thread(() -> {
                Supplier<String> fixed = () -> "thread ";
                IntSupplier own = () -> number;
                results[number] = fixed.get() + own.getAsInt();
            }));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        Show.values("race", (Object[]) results);
    }

    public static void main(String[] args) throws Exception {
        classes();
        longParts(-1, Long.MAX_VALUE, 'c', "s", 0.5);
        race();
    }
}
