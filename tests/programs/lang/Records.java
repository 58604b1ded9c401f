import java.util.List;

/** Records' generated methods, sealed types and type patterns. */
public class Records {
    sealed interface Shape permits Circle, Box, Blob {}

    record Circle(double radius) implements Shape {
        Circle {
            if (radius < 0) {
                throw new IllegalArgumentException("radius " + radius);
            }
        }
    }

    record Box(int width, int height) implements Shape {
        Box(int side) {
            this(side, side);
        }

        /** The generated methods read the field, not this. */
        @Override
        public int height() {
            return -height;
        }
    }

    non-sealed static class Blob implements Shape {}

    record Everything(boolean z, byte b, char c, short s, int i, long j, float f, double d,
            String text) {}

    record Pair<A, B>(A first, B second) {}

    record Nothing() {}

    record Hostile() {
        @Override
        public boolean equals(Object other) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int hashCode() {
            throw new IllegalStateException();
        }

        @Override
        public String toString() {
            return null;
        }
    }

    static String describe(Object object) {
        if (!(object instanceof Shape shape)) {
            return "no shape";
        }
        if (shape instanceof Circle circle && circle.radius() > 1) {
            return "large " + circle;
        }
        return shape instanceof Box box ? box + " " + box.height() : "other";
    }

    static Everything differingIn(int field) {
        return new Everything(field == 0, (byte) (field == 1 ? 1 : -2), field == 2 ? 'x' : '\u20ac',
                (short) (field == 3 ? 3 : -4), field == 4 ? 5 : -6, field == 5 ? 7 : 7 + (1L << 40),
                field == 6 ? 0f : -0f, field == 7 ? 0.1 : Double.NaN,
                field == 8 ? null : new String("text"));
    }

    public static void main(String[] args) {
        for (int field = 0; field <= 9; field++) {
            Everything one = differingIn(field);
            Show.values(one.toString(), one.hashCode(), one.equals(differingIn(9)),
                    one.equals(differingIn(field)));
        }
        Object[] objects = {new Circle(2), new Circle(1), new Box(3), new Blob() {}, "", null};
        for (Object object : objects) {
            Show.values("shape", describe(object), new Box(3, 3).equals(object));
        }
        Show.message("compact constructor", () -> new Circle(-1));
        Pair<Nothing, Pair<List<Integer>, Object>> nested =
                new Pair<>(new Nothing(), new Pair<>(List.of(1, 2), null));
        Show.values("nested", nested, nested.hashCode(), new Nothing().equals(nested.first()));

        int[] array = {1};
        Show.values("arrays by identity", new Pair<>(array, 1).equals(new Pair<>(array, 1)),
                new Pair<>(array, 1).equals(new Pair<>(array.clone(), 1)));
        Pair<Hostile, String> hostile = new Pair<>(new Hostile(), "");
        Show.result("hostile text", hostile::toString);
        Show.result("hostile hash", hostile::hashCode);
        Show.result("hostile equals", () -> hostile.equals(new Pair<>(new Hostile(), "")));
        Show.values("reflection", Shape.class.isSealed(), Box.class.isRecord(),
                Shape.class.getPermittedSubclasses(), Box.class.getSuperclass());
    }
}
