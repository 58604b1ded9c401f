package takt.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the members of classes. It compares descriptors, and loads no parameter type of a member
 * that was not asked for: a class that mentions something absent can still be reflected on.
 */
public final class MemberLookup {
    private static final int SPECIAL = Classes.CONSTRUCTOR | Classes.INITIALISER;

    private MemberLookup() {}

    /** The members whose flags, of those in the mask, are the wanted ones. */
    private static <T> List<T> select(Class<T> kind, Class<?> owner, int mask, int wanted) {
        int first = kind == Field.class ? Classes.FIELDS : Classes.METHODS;
        int count = Classes.memberCount(owner, first);
        // A lambda's static members are the VM's plumbing.
        int hiding = owner.isHidden() ? Modifier.STATIC : 0;
        List<T> members = new ArrayList<>(count);
        for (int place = first; place < first + count; place++) {
            if ((Classes.memberFlags(owner, place) & (mask | hiding)) == wanted) {
                members.add(Members.reflect(kind, owner, place));
            }
        }
        return members;
    }

    public static Field[] declaredFields(Class<?> type) {
        return select(Field.class, type, 0, 0).toArray(new Field[0]);
    }

    public static Method[] declaredMethods(Class<?> type) {
        return select(Method.class, type, SPECIAL, 0).toArray(new Method[0]);
    }

    /** {@code required} is Modifier.PUBLIC or 0. */
    public static Constructor<?>[] constructors(Class<?> type, int required) {
        int flags = Classes.CONSTRUCTOR | required;
        return select(Constructor.class, type, flags, flags).toArray(new Constructor<?>[0]);
    }

    /** The class and its supertypes, in the order in which fields are looked for. */
    private static Set<Class<?>> ancestry(Class<?> type, Set<Class<?>> found) {
        for (Class<?> next = type; next != null && found.add(next); next = next.getSuperclass()) {
            for (Class<?> implemented : next.getInterfaces()) {
                ancestry(implemented, found);
            }
        }
        return found;
    }

    public static Field[] publicFields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner : ancestry(type, new LinkedHashSet<>())) {
            fields.addAll(select(Field.class, owner, Modifier.PUBLIC, Modifier.PUBLIC));
        }
        return fields.toArray(new Field[0]);
    }

    public static Field declaredField(Class<?> type, String name) throws NoSuchFieldException {
        int place = Classes.findMember(type, Classes.FIELDS, name);
        if (place < 0) {
            throw new NoSuchFieldException(name);
        }
        return Members.reflect(Field.class, type, place);
    }

    public static Field publicField(Class<?> type, String name) throws NoSuchFieldException {
        for (Class<?> owner : ancestry(type, new LinkedHashSet<>())) {
            int place = Classes.findMember(owner, Classes.FIELDS, name);
            if (place >= 0 && (Classes.memberFlags(owner, place) & Modifier.PUBLIC) != 0) {
                return Members.reflect(Field.class, owner, place);
            }
        }
        throw new NoSuchFieldException(name);
    }

    public static Method[] publicMethods(Class<?> type) {
        Map<String, List<Method>> bySignature = new LinkedHashMap<>();
        for (Class<?> owner : ancestry(type, new LinkedHashSet<>())) {
            int end = Classes.METHODS + Classes.memberCount(owner, Classes.METHODS);
            for (int place = Classes.METHODS; place < end; place++) {
                if (isPublicIn(type, owner, Classes.memberFlags(owner, place))) {
                    String signature =
                            Classes.memberName(owner, place)
                                    .concat(Classes.memberDescriptor(owner, place));
                    List<Method> rivals = bySignature.get(signature);
                    if (rivals == null) {
                        rivals = new ArrayList<>(1);
                        bySignature.put(signature, rivals);
                    }
                    addUnlessOverridden(rivals, Members.reflect(Method.class, owner, place));
                }
            }
        }
        List<Method> methods = new ArrayList<>(bySignature.size());
        for (List<Method> rivals : bySignature.values()) {
            methods.addAll(rivals);
        }
        return methods.toArray(new Method[0]);
    }

    private static boolean isPublicIn(Class<?> type, Class<?> owner, int flags) {
        int excluded = owner != type && owner.isInterface() ? SPECIAL | Modifier.STATIC : SPECIAL;
        return (flags & (Modifier.PUBLIC | excluded)) == Modifier.PUBLIC;
    }

    /** For two methods with one name and descriptor. */
    private static boolean overrides(Method first, Method second) {
        Class<?> firstOwner = first.getDeclaringClass();
        Class<?> secondOwner = second.getDeclaringClass();
        if (firstOwner.isInterface() != secondOwner.isInterface()) {
            return secondOwner.isInterface();
        }
        return secondOwner.isAssignableFrom(firstOwner);
    }

    private static void addUnlessOverridden(List<Method> rivals, Method method) {
        for (int i = rivals.size() - 1; i >= 0; i--) {
            if (overrides(rivals.get(i), method)) {
                return;
            }
            if (overrides(method, rivals.get(i))) {
                rivals.remove(i);
            }
        }
        rivals.add(method);
    }

    public static Method declaredMethod(Class<?> type, String name, Class<?>[] parameters)
            throws NoSuchMethodException {
        return method(type, List.of(type), false, name, parameters);
    }

    public static Method publicMethod(Class<?> type, String name, Class<?>[] parameters)
            throws NoSuchMethodException {
        return method(type, ancestry(type, new LinkedHashSet<>()), true, name, parameters);
    }

    private static Method method(
            Class<?> type,
            Iterable<Class<?>> owners,
            boolean publicOnly,
            String name,
            Class<?>[] parameters)
            throws NoSuchMethodException {
        String prefix = descriptorPrefix(parameters);
        Method best = null;
        for (Class<?> owner : owners) {
            int place = Classes.findMember(owner, Classes.METHODS, name);
            for (; place >= 0; place = Classes.findMember(owner, place + 1, name)) {
                int flags = Classes.memberFlags(owner, place);
                if (publicOnly ? isPublicIn(type, owner, flags) : (flags & SPECIAL) == 0) {
                    Method found = taking(Method.class, owner, place, prefix, parameters);
                    if (found != null && (best == null || isMoreSpecific(found, best))) {
                        best = found;
                    }
                }
            }
            // What a class declares hides whatever it would inherit with other results.
            if (best != null && best.getDeclaringClass() == owner
                    && (owner == type || !owner.isInterface())) {
                break;
            }
        }
        if (best == null) {
            throw missing(type, name, parameters);
        }
        return best;
    }

    private static boolean isMoreSpecific(Method first, Method second) {
        Class<?> result = first.getReturnType();
        return result == second.getReturnType()
                ? overrides(first, second)
                : second.getReturnType().isAssignableFrom(result);
    }

    /** {@code required} is Modifier.PUBLIC or 0. */
    @SuppressWarnings("unchecked")
    public static <T> Constructor<T> constructor(Class<T> type, int required, Class<?>[] parameters)
            throws NoSuchMethodException {
        String prefix = descriptorPrefix(parameters);
        int place = Classes.findMember(type, Classes.METHODS, "<init>");
        for (; place >= 0; place = Classes.findMember(type, place + 1, "<init>")) {
            if ((Classes.memberFlags(type, place) & required) == required) {
                Constructor<T> found = taking(Constructor.class, type, place, prefix, parameters);
                if (found != null) {
                    return found;
                }
            }
        }
        throw missing(type, "<init>", parameters);
    }

    private static String descriptorPrefix(Class<?>[] parameters) {
        if (parameters == null || parameters.length == 0) {
            return "()";
        }
        StringBuilder prefix = new StringBuilder("(");
        for (Class<?> parameter : parameters) {
            prefix.append(parameter == null ? "?" : parameter.descriptorString());
        }
        return prefix.append(')').toString();
    }

    /** The member at a place, if it has exactly these parameters; or else null. */
    private static <T extends Executable> T taking(
            Class<T> kind, Class<?> owner, int place, String prefix, Class<?>[] parameters) {
        if (!Classes.memberDescriptor(owner, place).startsWith(prefix)) {
            return null;
        }
        T member = Members.reflect(kind, owner, place);
        if (parameters != null && parameters.length > 0) {
            // Two loaders may each have a class of the same name.
            Class<?>[] actual = member.getParameterTypes();
            for (int i = 0; i < actual.length; i++) {
                if (actual[i] != parameters[i]) {
                    return null;
                }
            }
        }
        return member;
    }

    private static NoSuchMethodException missing(
            Class<?> type, String name, Class<?>[] parameters) {
        StringBuilder text = new StringBuilder(type.getName()).append('.').append(name).append('(');
        for (int i = 0; parameters != null && i < parameters.length; i++) {
            text.append(i == 0 ? "" : ",");
            text.append(parameters[i] == null ? "null" : parameters[i].getName());
        }
        return new NoSuchMethodException(text.append(')').toString());
    }
}
