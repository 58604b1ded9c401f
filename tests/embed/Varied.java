import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Uses what the VM does in C, behind the bytecode's back, so that packing could lose it. */
public class Varied {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Unit {
        String value();
    }

    record Point(@Unit("mm") int x, double y, String name) {}

    private static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        Point point = new Point(1, 2.5, "p");
        System.out.println(point + " " + point.equals(new Point(1, 2.5, "p")) + point.hashCode());
        Function<Long, Long> absolute = Math::abs;
        Map<Integer, List<String>> byLength = List.of("a", "bb", "cc").stream()
                .collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.toList()));
        System.out.printf("%s %05d %s%n", byLength, absolute.apply(-7L), TimeUnit.valueOf("DAYS"));
        System.out.println(byLength.entrySet().iterator().next().getClass().getSimpleName());
        System.out.println(Point.class.getRecordComponents()[0].getAnnotations()[0]);
        attempt(() -> System.out.println(1 / args.length));
        attempt(() -> System.out.println(args[args.length].length()));
        attempt(() -> System.out.println((String) (Object) point));
        Thread thread = new Thread(() -> System.out.println(("in" + args.length).intern()));
        thread.start();
        thread.join();
        try {
            Class<?> type = Class.forName("Reflected");
            System.out.println(type.getMethod("answer").invoke(null));
        } catch (ClassNotFoundException e) {
            System.out.println("not found");
        }
    }
}
