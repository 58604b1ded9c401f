import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Which of a JDK class's public and protected members the library's class of that name has. */
final class Comparison {
    final Class<?> model;
    final SortedSet<String> missing = new TreeSet<>();
    int methods;
    int methodsPresent;
    int fields;
    int fieldsPresent;
    private final Map<String, BuiltClass> library;

    Comparison(Class<?> model, Map<String, BuiltClass> library) {
        this.model = model;
        this.library = library;
        List<Member> members = new ArrayList<>(List.of(model.getDeclaredConstructors()));
        // What a class inherits from one that users cannot name is part of its own interface.
        Class<?> owner = model;
        do {
            members.addAll(List.of(owner.getDeclaredMethods()));
            members.addAll(List.of(owner.getDeclaredFields()));
            owner = owner.getSuperclass();
        } while (owner != null && !isPublished(owner));
        SortedSet<String> seen = new TreeSet<>();
        for (Member member : members) {
            if (BuiltClass.isVisible(member.getModifiers()) && !member.isSynthetic()
                    && seen.add(describe(member))) {
                compare(member);
            }
        }
    }

    static boolean isPublished(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        return BuiltClass.isVisible(type.getModifiers())
                && type.getModule().isExported(type.getPackageName())
                && (outer == null || isPublished(outer));
    }

    private void compare(Member member) {
        boolean constructor = member instanceof Executable && !(member instanceof Method);
        String key = BuiltClass.key(member.getModifiers(),
                constructor ? "<init>" : member.getName(), descriptor(member));
        boolean present = has(library.get(model.getName()), key, !constructor);
        if (member instanceof Field) {
            fields++;
            fieldsPresent += present ? 1 : 0;
        } else {
            methods++;
            methodsPresent += present ? 1 : 0;
        }
        if (!present) {
            missing.add(describe(member));
        }
    }

    private boolean has(BuiltClass built, String key, boolean inherited) {
        return built != null && (built.members().contains(key) || inherited
                && built.supertypes().stream().anyMatch(name -> has(library.get(name), key, true)));
    }

    private static String descriptor(Member member) {
        if (member instanceof Executable executable) {
            Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
            return MethodType.methodType(result, executable.getParameterTypes()).descriptorString();
        }
        return ((Field) member).getType().descriptorString();
    }

    private static String describe(Member member) {
        if (member instanceof Executable executable) {
            return (member instanceof Method ? member.getName() : "new")
                    + Arrays.stream(executable.getParameterTypes()).map(Class::getSimpleName)
                            .collect(Collectors.joining(", ", "(", ")"));
        }
        return member.getName();
    }
}
