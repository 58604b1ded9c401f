import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedTypeVariable;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Annotations on the uses of types. */
public class TypeUses {
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
    @interface A {
        int value();
    }

    static class Outer<@A(1) T extends @A(2) Number & @A(3) Runnable, U extends @A(4) Cloneable>
            extends @A(5) Object implements @A(6) Cloneable, Comparable<@A(7) String> {
        @A(8) int @A(9) [] [] @A(10) [] array;
        @A(11) Map<@A(12) ? extends @A(13) String, @A(14) List<? super @A(15) T>> map;
        @A(16) Outer<T, @A(17) U>.@A(18) Inner inner;
        Map.@A(19) Entry<?, @A(20) T @A(21) []> entry;
        String bare;

        class Inner {
            @A(22) Inner(@A(23) Outer<T, U> Outer.this, @A(24) int first, @A(25) long second) {}
        }

        <@A(26) M extends @A(27) Object> @A(28) M method(@A(29) Outer<T, U> this, int first,
                @A(30) List<@A(31) M> second) throws IOException, @A(32) Error {
            return null;
        }

        @Override
        public int compareTo(String other) {
            return 0;
        }
    }

    record Point(@A(33) List<@A(34) String> names) {}

    static String walk(AnnotatedType use) {
        if (use == null) {
            return "none";
        }
        String parts = "";
        if (use instanceof AnnotatedArrayType array) {
            parts = " of " + walk(array.getAnnotatedGenericComponentType());
        } else if (use instanceof AnnotatedParameterizedType generic) {
            parts = walkAll(generic.getAnnotatedActualTypeArguments());
        } else if (use instanceof AnnotatedWildcardType wildcard) {
            parts = walkAll(wildcard.getAnnotatedUpperBounds())
                    + walkAll(wildcard.getAnnotatedLowerBounds());
        } else if (use instanceof AnnotatedTypeVariable variable) {
            parts = Arrays.toString(variable.getAnnotatedBounds());
        }
        A annotation = use.getAnnotation(A.class);
        AnnotatedType owner = use.getAnnotatedOwnerType();
        return (annotation == null ? "" : annotation.value() + ":") + use.getType().getTypeName()
                + parts + (owner == null ? "" : " in " + walk(owner));
    }

    static String walkAll(AnnotatedType[] uses) {
        return Arrays.stream(uses).map(TypeUses::walk).toList().toString();
    }

    static void variables(TypeVariable<?>[] variables) {
        for (TypeVariable<?> variable : variables) {
            Report.line(
                    variable, variable.getAnnotations(), walkAll(variable.getAnnotatedBounds()));
        }
    }

    static void executable(Executable member) {
        variables(member.getTypeParameters());
        Report.line(walk(member.getAnnotatedReturnType()));
        Report.line(walk(member.getAnnotatedReceiverType()));
        Report.line(walkAll(member.getAnnotatedParameterTypes()));
        Report.line(walkAll(member.getAnnotatedExceptionTypes()));
        Report.line(member.getParameters()[1].getAnnotatedType());
    }

    public static void main(String[] args) throws Exception {
        variables(Outer.class.getTypeParameters());
        for (Class<?> c : List.of(Outer.class, Object.class, Runnable.class, int[].class)) {
            Report.line(walk(c.getAnnotatedSuperclass()), walkAll(c.getAnnotatedInterfaces()));
        }
        AnnotatedType first = Outer.class.getDeclaredField("map").getAnnotatedType();
        for (Field field : Outer.class.getDeclaredFields()) {
            AnnotatedType use = field.getAnnotatedType();
            Report.line(use, use.equals(field.getAnnotatedType()), use.equals(first));
            Report.line(walk(use));
        }
        executable(Outer.class.getDeclaredMethod("method", int.class, List.class));
        executable(Outer.Inner.class.getDeclaredConstructors()[0]);
        Report.line(walk(Point.class.getRecordComponents()[0].getAnnotatedType()));
    }
}
