// oracle: none
// takt: -Xmx2m
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Threads reach each unlinked site, untranslated method and unloaded class together. */
public class Linking {
    private interface Shape {
        default int corners() {
            return 0;
        }
    }

    private record Square(int side) implements Shape {
        @Override
        public int corners() {
            return 4;
        }
    }

    private record Circle() implements Shape {}

    private enum Colour { RED, GREEN }

    private static final class Holder {
        static final int[] TABLE = {1, 2, 3};
    }

    private record Case(String expected, Supplier<Object> first) {}

    private static final List<Case> CASES = List.of(
            new Case("6", () -> Holder.TABLE[0] + Holder.TABLE[1] + Holder.TABLE[2]),
            new Case("true", () -> new Square(2).equals(new Square(2))),
            new Case("4", () -> List.of(new Square(1), new Circle()).stream()
                    .mapToInt(Shape::corners).sum()),
            new Case("GREEN", () -> Colour.values()[1]),
            new Case("4", () -> "text".length()),
            new Case("true", () -> new Circle[1][1].getClass() == Circle[][].class),
            new Case("20", () -> IntStream.range(0, 9).filter(i -> i % 2 == 0).sorted().sum()));

    public static void main(String[] args) throws InterruptedException {
        Phaser gate = new Phaser(Race.THREADS);
        Race.once(thread -> {
            for (Case each : CASES) {
                gate.arriveAndAwaitAdvance();
                String result = each.first.get().toString();
                Race.check(result.equals(each.expected), result + " should be " + each.expected);
            }
        });
    }
}
