import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;

/** Names, kinds, nesting and lookup of classes. */
public class ClassFacts<K extends Comparable<K> & Serializable, V> {
    private static class Nested {}

    protected class Inner {
        public class Deeper {}
    }

    public sealed interface Shape permits Point, Colour {}

    record Point(int x, List<String>[] names) implements Shape {}

    enum Colour implements Shape {
        RED {},
        GREEN
    }

    @interface Note {}

    public static class Derived extends ClassFacts<String, String> implements Cloneable {}

    static class Noisy {
        static {
            System.out.println("initialised");
        }
    }

    static class Failing {
        static int value = 1 / Integer.parseInt("0");
    }

    static final Object IN_INITIALISER = new Object() {};
    final Object inConstructor;

    ClassFacts() {
        inConstructor = new Runnable() {
            @Override
            public void run() {}
        };
    }

    static void describe(Class<?> c) {
        Report.line(c, c.getName(), c.getSimpleName(), c.getCanonicalName(), c.getTypeName(),
                c.getPackageName(), c.descriptorString(), c.toGenericString());
        Report.line(c.getModifiers(), Modifier.toString(c.getModifiers()), c.isInterface(),
                c.isArray(), c.isPrimitive(), c.isEnum(), c.isRecord(), c.isAnnotation(),
                c.isSynthetic(), c.isHidden(), c.isAnonymousClass(), c.isLocalClass(),
                c.isMemberClass(), c.isSealed(), c.getPermittedSubclasses());
        Report.line(c.getSuperclass(), c.getInterfaces(), c.getComponentType(),
                c.getDeclaringClass(), c.getEnclosingClass(), c.getEnclosingMethod(),
                c.getEnclosingConstructor(), c.getNestHost(), c.getEnumConstants(),
                c.getRecordComponents(), c.getClassLoader() == null, c.getPackage(),
                c.getSigners(), c.desiredAssertionStatus(), Report.outcome(c::arrayType));
        Report.sorted("declared", c.getDeclaredClasses());
        // On OpenJDK an enum inherits a class that belongs with method handles.
        Report.sorted("public", Enum.class.isAssignableFrom(c) ? new Object[0] : c.getClasses());
    }

    static void relations(Class<?>[] classes) {
        Object[] objects = {null, "", new int[0], new String[0][], Colour.RED, new Derived()};
        for (Class<?> to : classes) {
            StringBuilder row = new StringBuilder();
            for (Class<?> from : classes) {
                row.append(to.isAssignableFrom(from) ? 'a' : '.');
                row.append(to.isNestmateOf(from) ? 'n' : '.');
            }
            for (Object object : objects) {
                row.append(to.isInstance(object) ? 'i' : '.');
            }
            System.out.println(row);
        }
        Report.message("cast", () -> Integer.class.cast("text"));
        Report.message("narrow", () -> Object.class.asSubclass(Number.class));
        Report.effect("null", () -> Object.class.isAssignableFrom(null));
        Report.sorted("nest", Nested.class.getNestMembers());
    }

    static void lookups() throws Exception {
        String[] names = {"java.lang.String", "java/lang/String", "[I", "[[Ljava.lang.String;",
            "ClassFacts$Inner", "int", "I", "", ".", "[", "[V", "[L;", "[Lint;", "[II", "no.Such",
            "[Ljava.lang.String", "Ljava.lang.String;", ".ClassFacts", "outside..Plugin",
            "classfacts", "[".repeat(256) + "I", "ClassFacts\0", "x".repeat(70000), null};
        for (String name : names) {
            Report.result("forName", () -> Class.forName(name));
        }
        Report.message("message", () -> Class.forName("no.such.Thing"));
        Report.result("library only", () -> Class.forName("ClassFacts", false, null));
        Report.line(Class.forName("ClassFacts$Noisy", false, ClassFacts.class.getClassLoader()));
        Report.line(Class.forName("[LClassFacts$Noisy;"));
        Report.line(Class.forName("ClassFacts$Noisy"));
        Report.result("failing", () -> Class.forName("ClassFacts$Failing"));
        try {
            Class.forName("ClassFacts$Failing");
        } catch (NoClassDefFoundError expected) {
            Report.line("failed for good");
        }
    }

    static void classValues() {
        int[] computed = {0};
        ClassValue<String> names = new ClassValue<>() {
            @Override
            protected String computeValue(Class<?> type) {
                if (++computed[0] == 4) {
                    remove(type);
                }
                return type.isPrimitive() ? null : type.getSimpleName() + computed[0];
            }
        };
        Report.line(names.get(String.class), names.get(String.class), names.get(int.class),
                names.get(int.class), computed[0]);
        names.remove(String.class);
        Report.line(names.get(String.class), names.get(Long.class), names.get(Long.class));
    }

    public static void main(String[] args) throws Exception {
        class Local {}
        Class<?>[] classes = {ClassFacts.class, Nested.class, ClassFacts.Inner.class,
            ClassFacts.Inner.Deeper.class, Shape.class, Point.class, Colour.class,
            Colour.RED.getClass(), Note.class, Derived.class, Local.class, Local[].class,
            IN_INITIALISER.getClass(), new ClassFacts<>().inConstructor.getClass(), int.class,
            void.class, int[].class, Nested[][].class, Map.Entry[].class, Object[].class,
            Object.class, Cloneable.class, outside.Plugin.Second.class};
        for (Class<?> c : classes) {
            describe(c);
        }
        relations(classes);
        for (RecordComponent part : Point.class.getRecordComponents()) {
            Report.line(part, part.getGenericType(), part.getGenericSignature(),
                    part.getDeclaringRecord(), part.getAccessor().invoke(new Point(7, null)));
        }
        Colour.class.getEnumConstants()[0] = null;
        Report.line(
                Enum.valueOf(Colour.class, "RED"), String.class.getName() == "java.lang.String");
        lookups();
        classValues();
    }
}
