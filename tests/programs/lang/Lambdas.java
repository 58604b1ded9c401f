import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Lambdas and method references: capture, conversion of arguments, markers and bridges. */
public class Lambdas {
    interface Marker {}

    interface General<T> {
        Object apply(T value);
    }

    interface Textual {
        String apply(String value);
    }

    interface Both extends General<String>, Textual {}

    static class Parent {
        String who() {
            return "parent";
        }
    }

    static class Child extends Parent {
        int state = 1;

        @Override
        String who() {
            return "child";
        }

        private int advance(int amount) {
            return state += amount;
        }

        List<Supplier<Object>> suppliers() {
            return List.of(super::who, this::who, () -> advance(state), () -> state);
        }
    }

    static long ofLong(long value) {
        return value + 1;
    }

    static float ofFloat(float value) {
        return value;
    }

    static int ofInt(int value) {
        return value * 2;
    }

    static String ofObject(Object value) {
        return value.getClass().getSimpleName() + " " + value;
    }

    @SuppressWarnings("unchecked")
    static <T> T erased(Object value) {
        return (T) value;
    }

    static void capture(boolean z, byte b, char c, short s, int i, long j, float f, double d) {
        int[] array = {0};
        Function<Long, Supplier<String>> curried =
                k -> () -> "" + z + b + c + s + i + j + f + d + k + array[0]++;
        Supplier<String> supplier = curried.apply(-1L);
        Show.values("captured", supplier.get(), supplier.get());
        List<DoubleSupplier> each = new ArrayList<>();
        for (int turn : new int[] {1, 2, 3}) {
            each.add(() -> turn * d + j);
        }
        each.forEach(one -> Show.values("each turn", one.getAsDouble()));
    }

    static void conversions() {
        IntToLongFunction widensArgument = Lambdas::ofLong;
        IntToDoubleFunction widensResult = Lambdas::ofInt;
        LongToDoubleFunction throughFloat = Lambdas::ofFloat;
        Show.values("widened", widensArgument.applyAsLong(Integer.MAX_VALUE),
                widensResult.applyAsDouble(-4), throughFloat.applyAsDouble(16_777_217));
        Function<Integer, Object> unboxesAndWidens = Lambdas::ofLong;
        ToLongFunction<Character> fromChar = Lambdas::ofInt;
        ToDoubleFunction<Byte> fromByte = Lambdas::ofFloat;
        IntFunction<String> boxes = Lambdas::ofObject;
        Show.values("boxed", ofObject(unboxesAndWidens.apply(-3)), fromChar.applyAsLong('\uffff'),
                fromByte.applyAsDouble((byte) -1), boxes.apply(8));
        Show.result("unboxing null", () -> unboxesAndWidens.apply(null));
        ToIntFunction<Object> unboxesResult = Lambdas::<Integer>erased;
        Show.result("generic result", () -> unboxesResult.applyAsInt(6));
        Show.result("generic result is null", () -> unboxesResult.applyAsInt(null));
        Show.result("generic result is text", () -> unboxesResult.applyAsInt("6"));
        Function<String, String> wantsText = Lambdas::ofObject;
        Show.result("argument is cast", () -> Lambdas.<General<Object>>erased(
                (General<String>) wantsText::apply).apply(1));
        Consumer<Long> dropsResult = Lambdas::ofLong;
        Show.outcome("result is dropped", () -> dropsResult.accept(1L));
    }

    static void references() {
        Child child = new Child();
        Function<Parent, String> unbound = Parent::who;
        BiFunction<Child, Integer, Integer> secret = Child::advance;
        Function<CharSequence, Integer> ofInterface = CharSequence::length;
        Show.values("unbound", unbound.apply(child), secret.apply(child, 4),
                ofInterface.apply("a"));
        child.suppliers().forEach(supplier -> Show.values("bound", supplier.get()));

        Parent receiver = child;
        Supplier<String> early = receiver::who;
        receiver = null;
        Parent nobody = receiver;
        Show.values("receiver is kept", early.get());
        Show.result("null when bound", () -> (Supplier<String>) nobody::who != null);
        Show.result("null when called", () -> unbound.apply(null));

        Function<String, StringBuilder> constructor = StringBuilder::new;
        IntFunction<long[][]> arrays = long[][]::new;
        UnaryOperator<int[]> copy = int[]::clone;
        BiFunction<String, String, List<String>> varargs = Arrays::asList;
        Show.values("made", constructor.apply("ab").reverse(), arrays.apply(2),
                copy.apply(new int[] {4}), varargs.apply("x", "y"));
    }

    static void markersAndBridges() {
        Object marked = (Runnable & Marker & Serializable) () -> System.out.println("marked");
        ((Runnable) marked).run();
        Object plain = (Runnable) () -> {};
        Show.values("markers", marked instanceof Marker, marked instanceof Serializable,
                plain instanceof Marker, plain instanceof Serializable, plain.equals(marked),
                plain.getClass().isSynthetic());
        Both both = value -> value + "!";
        General<String> general = both;
        Textual textual = both;
        Show.values("bridges", general.apply("general"), textual.apply("textual"));
        Show.result("bridge casts", () -> Lambdas.<General<Object>>erased(both).apply(1));
    }

    public static void main(String[] args) {
        capture(true, (byte) -1, 'c', (short) -2, 3, 1L << 40, 0.5f, 0.25);
        conversions();
        references();
        markersAndBridges();
    }
}
