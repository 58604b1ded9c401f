// jars: asm.jar
// stress: no
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Call sites written by hand: rare but sound bootstrap arguments, and unsound ones. */
public class DynamicSites {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String STRING = "Ljava/lang/String;";
    private static final String FUNCTION = "Ljava/util/function/Function;";
    private static final Type ERASED = Type.getType("(" + OBJECT + ")" + OBJECT);
    private static final Type ON_STRING = Type.getType("(" + STRING + ")" + OBJECT);
    private static final Handle LENGTH =
            new Handle(Opcodes.H_INVOKEVIRTUAL, "java/lang/String", "length", "()I", false);

    public enum Colour {
        RED,
        GREEN {}
    }

    public static class Pair {
        public int left = 1;
        public String right = "r";
        public static int shared;

        private static Object secret(Object argument) {
            return argument;
        }
    }

    interface Unreachable {}

    static void show(String label, Method site, Object... arguments) {
        Object result = Sites.call(site, null, arguments);
        if (result instanceof Function<?, ?>) {
            Object function = result;
            Show.result(label, () -> Sites.call(
                    Function.class.getMethod("apply", Object.class), function, "four"));
            Show.values("  marked", result instanceof Serializable, result instanceof Cloneable);
        } else {
            Show.values(label, result);
        }
    }

    static void lambda(String label, Object... arguments) {
        show(label, Sites.of("apply", "()" + FUNCTION, Sites.LAMBDA, arguments));
    }

    static void flagged(String label, Object... extra) {
        Object[] arguments = new Object[3 + extra.length];
        System.arraycopy(new Object[] {ERASED, LENGTH, ON_STRING}, 0, arguments, 0, 3);
        System.arraycopy(extra, 0, arguments, 3, extra.length);
        show(label, Sites.of("apply", "()" + FUNCTION, Sites.FLAGGED, arguments));
    }

    static void lambdas() {
        lambda("sound", ERASED, LENGTH, ON_STRING);
        lambda("no arguments");
        lambda("too few", ERASED, LENGTH);
        lambda("too many", ERASED, LENGTH, ON_STRING, 1);
        lambda("wrong kinds", LENGTH, ERASED, "text");
        lambda("wrong arity", ERASED, LENGTH, Type.getType("()" + OBJECT));
        lambda("erasure differs", Type.getType("()" + OBJECT), LENGTH, ON_STRING);
        lambda("primitive receiver", Type.getType("(I)I"), LENGTH, Type.getType("(I)I"));
        lambda("narrowing", Type.getType("(" + STRING + ")B"), LENGTH,
                Type.getType("(" + STRING + ")B"));
        lambda("void result", ERASED, new Handle(Opcodes.H_INVOKEVIRTUAL, "java/lang/Object",
                "notify", "()V", false), ERASED);
        lambda("field", ERASED, getter("left", "I"), ERASED);
        lambda("absent class", ERASED, Sites.staticMethod("Absent", "m", ERASED.toString()),
               ERASED);
        lambda("absent method", ERASED,
                Sites.staticMethod("DynamicSites", "m", ERASED.toString()), ERASED);
        lambda("private method", ERASED,
                Sites.staticMethod("DynamicSites$Pair", "secret", ERASED.toString()), ERASED);
        lambda("not static", ERASED,
                Sites.staticMethod("java/lang/Object", "equals", "(" + OBJECT + ")Z"), ERASED);
        for (String result :
             List.of(STRING, "I", "V", "[" + FUNCTION, "LDynamicSites$Unreachable;")) {
            Object[] arguments = {ERASED, LENGTH, ON_STRING};
            show("makes " + result, Sites.of("apply", "()" + result, Sites.LAMBDA, arguments));
        }
        Type marker = Type.getType(Cloneable.class);
        flagged("everything", 7, 2, marker, marker, 1, ON_STRING);
        flagged("no flags");
        flagged("no count", 2);
        flagged("negative count", 2, -1);
        flagged("large count", 4, 1000, ON_STRING);
        flagged("marker is a class", 2, 1, Type.getType(String.class));
        flagged("bridge is a number", 4, 1, 1);
        flagged("left over", 0, 0);
    }

    static void concatenations() {
        String two = "(I" + OBJECT + ")";
        show("no recipe", Sites.of("x", two + STRING, Sites.CONCAT), 1, null);
        show("nothing", Sites.of("x", "()" + STRING, Sites.CONCAT));
        show("as an interface", Sites.of("x", two + "Ljava/lang/CharSequence;", Sites.CONCAT), 1,
             2);
        show("as a number", Sites.of("x", two + "I", Sites.CONCAT), 1, 2);
        show("constants", Sites.of("x", two + STRING, Sites.RECIPE, "\2\1\2 \2\2\1\2", "\1", -5,
                0.5f, 1L << 40, 2.5), 1, "b");
        for (Object recipe : List.of("\1", "\1\1\1", "\1\1\2", 5)) {
            show("bad recipe", Sites.of("x", two + STRING, Sites.RECIPE, recipe), 1, 2);
        }
        show("spare constant", Sites.of("x", two + STRING, Sites.RECIPE, "\1\1", "c"), 1, 2);
        show("recipe missing", Sites.of("x", two + STRING, Sites.RECIPE), 1, 2);
    }

    static Handle getter(String name, String type) {
        return new Handle(Opcodes.H_GETFIELD, "DynamicSites$Pair", name, type, false);
    }

    static void records() {
        Type pair = Type.getType(Pair.class);
        String text = "(" + pair + ")" + STRING;
        Handle left = getter("left", "I");
        Handle right = getter("right", STRING);
        show("text", Sites.of("toString", text, Sites.RECORD, pair, "a;b", left, right),
             new Pair());
        show("few names", Sites.of("toString", text, Sites.RECORD, pair, "a", left, right),
             new Pair());
        show("few getters", Sites.of("toString", text, Sites.RECORD, pair, "a;b", left),
             new Pair());
        show("no names", Sites.of("toString", text, Sites.RECORD, pair), new Pair());
        show("no getter", Sites.of("toString", text, Sites.RECORD, pair, "a", 1), new Pair());
        show("other method", Sites.of("other", text, Sites.RECORD, pair, "a", left), new Pair());
        show("other type", Sites.of("hashCode", text, Sites.RECORD, pair, "a", left), new Pair());
        show("other receiver", Sites.of("hashCode", "(" + STRING + ")I", Sites.RECORD, pair, "a",
                left), "");
    }

    static void table(Method site, int labels, Object... values) {
        for (Object value : values) {
            StringBuilder row = new StringBuilder();
            for (int start = 0; start <= labels; start++) {
                row.append(' ').append(Sites.call(site, null, value, start));
            }
            Show.values("switch", row);
        }
    }

    static void switches() {
        String onObject = "(" + OBJECT + "I)I";
        table(Sites.of(
                      "x", onObject, Sites.TYPE_SWITCH, "a", 97, 100_000, Type.getType(int[].class),
                      Type.getType(Comparable.class), Type.getType(String.class)),
              6, null, "a", "b", 97, 'a', (byte) 97, 100_000, new int[0], new Object());
        table(Sites.of("x", onObject, Sites.TYPE_SWITCH), 0, null, "");
        Type colour = Type.getType(Colour.class);
        table(Sites.of(
                      "x", "(" + colour + "I)I", Sites.ENUM_SWITCH, "GREEN", "BLUE", colour, "RED"),
              4, null, Colour.RED, Colour.GREEN);
        show("bad label", Sites.of("x", onObject, Sites.TYPE_SWITCH, 1.5), "", 0);
        show("absent label", Sites.of("x", onObject, Sites.TYPE_SWITCH, Type.getType("LAbsent;")),
             "", 0);
        show("bad type", Sites.of("x", "(" + OBJECT + ")I", Sites.TYPE_SWITCH), "");
        show("bad enum label", Sites.of("x", "(" + colour + "I)I", Sites.ENUM_SWITCH, 1), null, 0);
    }

    public static void main(String[] args) {
        lambdas();
        concatenations();
        records();
        switches();
    }
}
