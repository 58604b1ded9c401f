import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Generic signatures, sound and stale. */
public class Generics<K extends Comparable<? super K>, V extends List<K> & Runnable, W extends K> {
    class Inner<T> {
        class Plain {}

        Map<T, K> usesOuter;
    }

    abstract static class Sub<E> extends AbstractList<E[]> implements Supplier<int[]>, Cloneable {}

    static class Stale<Q> {
        List<Sub<String>> field;
        Q variable;
    }

    K variable;
    V[][] array;
    List<String>[] genericArray;
    List<String[]> plainArray;
    Map<?, ? extends Number> upper;
    List<? super W[]> lower;
    Map.Entry<K, List<List<V>>> member;
    Generics<K, V, W>.Inner<String> inner;
    Generics<K, V, W>.Inner<String>.Plain plain;
    int primitive;

    <K extends Number, X extends Exception> Object shadow(K own, V outer) throws X {
        class Local {
            Map<K, W> field;
        }
        return new Local();
    }

    static String shape(Type type) {
        if (type instanceof ParameterizedType p) {
            int hash = Arrays.hashCode(p.getActualTypeArguments())
                    ^ Objects.hashCode(p.getOwnerType()) ^ p.getRawType().hashCode();
            return "P(" + p.getRawType() + " in " + shape(p.getOwnerType()) + " "
                    + shapes(p.getActualTypeArguments()) + (hash == p.hashCode()) + ")";
        } else if (type instanceof GenericArrayType a) {
            return "A(" + shape(a.getGenericComponentType()) + ")";
        } else if (type instanceof WildcardType w) {
            return "W(" + shapes(w.getUpperBounds()) + shapes(w.getLowerBounds()) + ")";
        } else if (type instanceof TypeVariable<?> v) {
            return "V(" + v + " of " + v.getGenericDeclaration() + Arrays.toString(v.getBounds())
                    + ")";
        }
        return String.valueOf(type);
    }

    static String shapes(Type[] types) {
        return Arrays.stream(types).map(Generics::shape).toList().toString();
    }

    static void fields(Class<?> owner) throws Exception {
        for (Field field : owner.getDeclaredFields()) {
            Type type = field.getGenericType();
            Type again = owner.getDeclaredField(field.getName()).getGenericType();
            Report.line(type.getTypeName(), shape(type), type.equals(again),
                    type.hashCode() == again.hashCode(), type.equals(field.getType()));
        }
    }

    static void stale(String label, String from, String to) throws Exception {
        Class<?> copy = new ClassFiles().with(Stale.class, from, to).copyOf(Stale.class);
        Report.result(label, () -> copy.getDeclaredField("field").getGenericType());
    }

    public static void main(String[] args) throws Exception {
        fields(Generics.class);
        fields(Generics.Inner.class);
        fields(new Generics<>().<Long, RuntimeException>shadow(null, null).getClass());
        for (Class<?> c : List.of(Generics.class, Sub.class, Supplier.class, int[].class)) {
            Report.line(shapes(c.getTypeParameters()), shape(c.getGenericSuperclass()),
                    shapes(c.getGenericInterfaces()));
        }
        Method shadow = Generics.class.getDeclaredMethod("shadow", Number.class, List.class);
        Report.line(shapes(shadow.getGenericParameterTypes()), shadow.toGenericString(),
                shapes(shadow.getGenericExceptionTypes()), shadow.getGenericReturnType(),
                shadow.getTypeParameters()[0].equals(Generics.class.getTypeParameters()[0]),
                shadow.getGenericParameterTypes()[1].equals(Generics.class.getTypeParameters()[1]));
        stale("absent class", "<LGenerics$Sub<", "<LGenerics$Bus<");
        stale("wrong count", "Ljava/util/List<L", "Ljava/lang/Long<L");
        stale("unclosed", ";>;>;", ";>;;;");
        stale("bad letter", "<Ljava/lang/String;>", "<Xjava/lang/String;>");
    }
}
