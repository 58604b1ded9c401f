import java.util.function.IntUnaryOperator;

/** Stack traces name the class, method, file and line where a throwable was made. */
public class StackTraces {
    static class Custom extends RuntimeException {
        Custom() {
            this("custom");
        }

        Custom(String message) {
            super(message);
        }
    }

    static class Part {
        int[] values;
        Part next;

        Part(int size) {
            values = new int[size];
        }

        /** These are short enough to be inlined, but keep their frames. */
        int first() {
            return values[0];
        }

        int[] nextValues() {
            return next.values;
        }

        static int divide(int a, int b) {
            return a / b;
        }
    }

    static class Broken {
        static int value = Part.divide(1, 0);
    }

    interface Defaulted {
        default void fail() {
            throw new Custom();
        }
    }

    static void print(String label, Throwable thrown) {
        System.out.println(label + ": " + thrown.getClass().getName());
        for (StackTraceElement frame : thrown.getStackTrace()) {
            System.out.println("    " + frame.getClassName() + " " + frame.getMethodName() + " "
                    + frame.getFileName() + " " + frame.getLineNumber());
        }
        if (thrown.getCause() != null) {
            print("  cause", thrown.getCause());
        }
    }

    static void trace(String label, Runnable action) {
        try {
            action.run();
            System.out.println(label + " threw nothing");
        } catch (RuntimeException | LinkageError thrown) {
            print(label, thrown);
        }
    }

    static int spread(int kind, int[] array, Object object, Part part) {
        int total = 10;
        total += array[kind];
        total /= kind - 1;
        total += ((String) object).isEmpty() ? 1 : 2;
        total += part
                .first()
                + Part.divide(total, kind - 4);
        for (int i = 0;
                i < array[i + kind];
                i++) {
            total++;
        }
        return total;
    }

    static Custom made(int depth) {
        return depth == 0 ? new Custom() : made(depth - 1);
    }

    static void rethrow(Custom earlier, boolean refill) {
        if (refill) {
            earlier.fillInStackTrace();
        }
        throw earlier;
    }

    static void wrap() {
        try {
            new Defaulted() {}.fail();
        } catch (Custom inner) {
            throw new IllegalStateException("outer", inner);
        } finally {
            System.out.println("finally");
        }
    }

    public static void main(String[] args) {
        int[] array = {9, 9, 9, 9, 9, 9};
        trace("null array", () -> spread(0, null, "", null));
        trace("division", () -> spread(1, array, "", null));
        trace("cast", () -> spread(2, array, 2, null));
        trace("null receiver", () -> spread(2, array, "", null));
        trace("accessor", () -> spread(3, array, "", new Part(0)));
        trace("static callee", () -> spread(4, array, "", new Part(1)));
        trace("loop test", () -> spread(5, array, "", new Part(1)));
        trace("null inside an accessor", () -> new Part(1).nextValues());
        trace("constructor", () -> new Part(-1));
        trace("initialiser", () -> System.out.println(Broken.value));
        trace("made elsewhere", () -> rethrow(made(2), false));
        trace("filled in again", () -> rethrow(made(2), true));
        trace("cause", StackTraces::wrap);
        IntUnaryOperator reciprocal = x -> 1 / x;
        trace("lambda", () -> reciprocal.applyAsInt(0));

        Throwable outer = new IllegalStateException("printed", made(1));
        outer.addSuppressed(new Custom("suppressed"));
        outer.printStackTrace(System.out);
        System.out.println(made(300).getStackTrace().length);
        System.out.println(Thread.currentThread().getStackTrace()[1]);
    }
}
