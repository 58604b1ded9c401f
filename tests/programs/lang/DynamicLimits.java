// jars: asm.jar
// oracle: none
// stress: no
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;

/** Call sites for which OpenJDK 17 is no oracle: javac 21's enum labels, and what takt refuses. */
public class DynamicLimits {
    private static final String ON_OBJECT = "(Ljava/lang/Object;I)I";
    private static final String CLASS_DESC = "Ljava/lang/constant/ClassDesc;";
    private static final String ENUM_DESC = "Ljava/lang/Enum$EnumDesc;";
    private static final Handle INVOKE = Sites.staticMethod("java/lang/invoke/ConstantBootstraps",
            "invoke", "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;"
                    + "Ljava/lang/invoke/MethodHandle;[Ljava/lang/Object;)Ljava/lang/Object;");

    enum Suit {
        HEARTS {},
        SPADES
    }

    enum Tool {
        SPADES
    }

    static ConstantDynamic classDesc(Object name) {
        return new ConstantDynamic("invoke", CLASS_DESC, INVOKE, Sites.staticMethod(
                "java/lang/constant/ClassDesc", "of", "(Ljava/lang/String;)" + CLASS_DESC), name);
    }

    static ConstantDynamic enumDesc(Object type, Object name) {
        Handle of = Sites.staticMethod("java/lang/Enum$EnumDesc", "of",
                "(" + CLASS_DESC + "Ljava/lang/String;)" + ENUM_DESC);
        return new ConstantDynamic("invoke", ENUM_DESC, INVOKE, of, type, name);
    }

    static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("expected " + expected + " but found " + actual);
        }
    }

    static void enumLabels() {
        ConstantDynamic suit = classDesc(Suit.class.getName());
        Method site = Sites.of("x", ON_OBJECT, Sites.TYPE_SWITCH, enumDesc(suit, "HEARTS"),
                enumDesc(suit, "SPADES"), enumDesc(classDesc(Tool.class.getName()), "SPADES"),
                enumDesc(classDesc("Absent"), "SPADES"));
        expect(0, Sites.call(site, null, Suit.HEARTS, 0));
        expect(1, Sites.call(site, null, Suit.SPADES, 0));
        expect(2, Sites.call(site, null, Tool.SPADES, 0));
        expect(4, Sites.call(site, null, Suit.SPADES, 2));
        expect(4, Sites.call(site, null, "SPADES", 0));
        expect("IndexOutOfBoundsException", Sites.call(site, null, "", -1));
        expect("IndexOutOfBoundsException", Sites.call(site, null, "", 5));
        for (Object label : new Object[] {suit, enumDesc("text", "A"), enumDesc(suit, 1),
                     enumDesc(classDesc(1), "A"), new ConstantDynamic("x", ENUM_DESC, INVOKE)}) {
            Method unsound = Sites.of("x", ON_OBJECT, Sites.TYPE_SWITCH, label);
            expect("BootstrapMethodError", Sites.call(unsound, null, "", 0));
        }
    }

    static void refusals() throws IllegalAccessException {
        try {
            Sites.of("x", "()V", Sites.bootstrap("invoke/Custom", "link", "")).invoke(null);
            throw new AssertionError("an unknown bootstrap method was linked");
        } catch (InvocationTargetException e) {
            expect(BootstrapMethodError.class, e.getCause().getClass());
            expect(true, e.getCause().getMessage().contains("java/lang/invoke/Custom.link"));
        }
        Object[] labels = new Object[5000];
        Arrays.fill(labels, "label");
        Method huge = Sites.of("x", ON_OBJECT, Sites.TYPE_SWITCH, labels);
        expect("BootstrapMethodError", Sites.call(huge, null, "", 0));

        // The class that the VM writes may link to takt's insides, but not on a program's behalf.
        Type run = Type.getType("()V");
        Method inside = Sites.of("run", "()Ljava/lang/Runnable;", Sites.LAMBDA, run,
                Sites.staticMethod("takt/internal/VM", "collect", "()V"), run);
        expect("NoClassDefFoundError", Sites.call(inside, null));
    }

    public static void main(String[] args) throws IllegalAccessException {
        enumLabels();
        refusals();
    }
}
