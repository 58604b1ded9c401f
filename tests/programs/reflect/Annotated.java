import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;

/** Annotations on declarations: values, defaults, inheritance, repetition and stale class files. */
public class Annotated {
    public enum Colour {
        RED,
        GREEN {
            @Override
            public String toString() {
                return "green";
            }
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Inherited
    @Repeatable(Tags.class)
    public @interface Tag {
        String value() default "none";
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Inherited
    public @interface Tags {
        Tag[] value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Every {
        boolean z();

        byte[] b();

        char[] c();

        short s();

        int[] i();

        long j();

        float[] f();

        double[] d();

        String text();

        Class<?>[] types();

        Colour[] colours();

        Tag tag();
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Defaults {
        int count() default 3;

        Class<?> type() default Object.class;

        Colour[] colours() default Colour.RED;

        Tag nested() default @Tag;

        int wanted();
    }

    @interface Invisible {}

    @Every(z = true, b = {-1, 15}, c = {'\'', '"', '\u20ac', '\n'}, s = -2, i = {}, j = 1L << 40,
            f = {1.5f, Float.NaN, -1f / 0}, d = {1e-9, 1.0 / 0}, text = "a\"b'\\\0\u007f",
            types = {int.class, void.class, String[][].class, Colour.class},
            colours = {Colour.RED, Colour.GREEN}, tag = @Tag("inner"))
    @Tag("base")
    @Invisible
    static class Base {
        @Tag("one")
        @Tag("two")
        int field;

        @Deprecated
        void method(int bare, @Tag @Defaults(wanted = 1, count = 4) int marked) {}
    }

    static class Child extends Base {}

    @Tag("x")
    @Tag("y")
    static class Grandchild extends Child {}

    class Inner {
        @Tag
        Inner(@Tag("first") int first, int second) {}
    }

    enum WithArgument {
        ;

        WithArgument(@Tag int argument) {}
    }

    record Point(@Tag("x") int x) {}

    @Defaults(wanted = 1, type = Child.class, colours = Colour.GREEN)
    @Tag
    static class Stale {}

    static void describe(AnnotatedElement element) {
        Report.line(element.getDeclaredAnnotations(), element.getAnnotations(),
                element.getAnnotation(Tag.class), element.getDeclaredAnnotation(Tag.class),
                element.isAnnotationPresent(Tags.class), element.getAnnotationsByType(Tag.class),
                element.getDeclaredAnnotationsByType(Tag.class));
    }

    static void values() throws Exception {
        Every every = Base.class.getAnnotation(Every.class);
        every.b()[0] = 0;
        Report.line(every.z(), every.b(), every.s(), every.i(), every.j(), every.f(), every.d(),
                every.types(), every.colours(), every.tag().value(), every.annotationType());
        Class<?> copy = new ClassFiles().with(Base.class).copyOf(Base.class);
        Every same = copy.getAnnotation(Every.class);
        Report.line(every.equals(same), every.hashCode() == same.hashCode(), every.equals(null),
                every.tag().equals(copy.getAnnotation(Tag.class)), every.tag().hashCode());
        Tag written = new Tag() {
            @Override
            public Class<? extends Annotation> annotationType() {
                return Tag.class;
            }

            @Override
            public String value() {
                return "inner";
            }
        };
        Report.line(every.tag().equals(written), copy.getAnnotation(Tag.class).equals(written));
        for (String name : List.of("count", "type", "colours", "nested", "wanted")) {
            Report.line(name, Defaults.class.getMethod(name).getDefaultValue());
        }
        Report.effect("null", () -> Base.class.getAnnotation(null));
    }

    static void stale(String from, String to) throws Exception {
        Class<?> copy = new ClassFiles().with(Stale.class, from, to).copyOf(Stale.class);
        Defaults found = copy.getAnnotation(Defaults.class);
        Report.line(to, copy.getAnnotations().length, Report.outcome(found::wanted),
                Report.outcome(found::type), Report.outcome(found::colours));
    }

    public static void main(String[] args) throws Exception {
        Method method = Base.class.getDeclaredMethod("method", int.class, int.class);
        Constructor<?> inner = Inner.class.getDeclaredConstructors()[0];
        for (AnnotatedElement element : List.of(Base.class, Child.class, Grandchild.class,
                     Tag.class, int[].class, Base.class.getDeclaredField("field"), inner,
                     inner.getParameters()[1], Point.class.getRecordComponents()[0],
                     Point.class.getDeclaredMethod("x"))) {
            describe(element);
        }
        Report.line(method.getAnnotation(Deprecated.class).forRemoval(),
                method.getParameterAnnotations()[0], method.getParameterAnnotations()[1][0],
                method.getParameters()[1].getAnnotation(Defaults.class).count(),
                inner.getParameterAnnotations(),
                WithArgument.class.getDeclaredConstructors()[0].getParameterAnnotations(),
                outside.Plugin.class.getPackage().getAnnotations());
        values();
        stale("LAnnotated$Tag;", "LAnnotated$Gat;");
        stale("LAnnotated$Child;", "LAnnotated$Dlihc;");
        stale("GREEN", "BROWN");
        stale("wanted", "wonted");
        stale("LAnnotated$Colour;", "Ljava/lang/String;");
    }
}
