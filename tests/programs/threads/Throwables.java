import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Causes, suppression and the printed form of throwables. */
public class Throwables {
    static final class Quiet extends Exception {
        private static final long serialVersionUID = 1;

        Quiet() {
            super("quiet", null, false, false);
        }
    }

    static Exception nested(int depth) {
        return depth == 0 ? new Exception("inner") : new RuntimeException(nested(depth - 1));
    }

    static void printing() {
        Exception outer = nested(2);
        Exception suppressed = new IllegalStateException("suppressed", nested(0));
        suppressed.addSuppressed(new Error());
        outer.addSuppressed(suppressed);
        outer.addSuppressed(new Quiet());
        outer.printStackTrace(System.out);

        Exception first = new Exception("first");
        Exception second = new Exception("second", first);
        first.initCause(second);
        second.addSuppressed(first);
        StringWriter text = new StringWriter();
        first.printStackTrace(new PrintWriter(text, true));
        System.out.print(text);

        first.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("A", "a", null, 3),
            new StackTraceElement("B", "b", "B.java", -1),
            new StackTraceElement("C", "c", "C.java", -2),
            new StackTraceElement("loader", "module", "1.0", "D", "d", "D.java", 4),
            new StackTraceElement("loader", null, null, "E", "e", "E.java", 5)
        });
        first.getStackTrace()[0] = null;
        System.out.println(Arrays.toString(first.getStackTrace()));
        System.out.println(first.fillInStackTrace().getStackTrace()[0]);
    }

    public static void main(String[] args) {
        printing();
        Exception plain = new Exception();
        Run.show("own cause", () -> plain.initCause(plain));
        Run.show("null cause", () -> plain.initCause(null));
        Run.show("second cause", () -> plain.initCause(new Error()));
        Run.show("preset cause", () -> new ClassNotFoundException().initCause(plain));
        Run.attempt("suppress itself", () -> plain.addSuppressed(plain));
        Run.attempt("suppress null", () -> plain.addSuppressed(null));
        Run.attempt("null frame", () -> plain.setStackTrace(new StackTraceElement[1]));
        Quiet quiet = new Quiet();
        quiet.addSuppressed(plain);
        quiet.setStackTrace(plain.getStackTrace());
        System.out.println(quiet.getSuppressed().length + " " + quiet.getStackTrace().length);
        Throwable[] samples = {
            new AssertionError(plain), new AssertionError('c'), new AssertionError(1.5f),
            new ArrayIndexOutOfBoundsException(3), new StringIndexOutOfBoundsException(4),
            new IndexOutOfBoundsException(5L), new ExceptionInInitializerError(plain),
            new TypeNotPresentException("T", plain), new BootstrapMethodError(plain),
            new EnumConstantNotPresentException(Thread.State.class, "X"),
            new NullPointerException(), new InternalError(plain)
        };
        for (Throwable sample : samples) {
            System.out.println(sample + " / " + sample.getCause());
        }
    }
}
