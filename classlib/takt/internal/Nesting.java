package takt.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** How a class was declared in its source: in which class or method, and under what name. */
public final class Nesting {
    private static final int SOURCE_FLAGS = 0x7fff & ~Modifier.SYNCHRONIZED;
    private static final String ENCLOSING_METHOD = "EnclosingMethod";

    private Nesting() {}

    private static int outerIndex(long entry) {
        return (char) (entry >>> 32);
    }

    private static int nameIndex(long entry) {
        return (char) (entry >>> 16);
    }

    public static int modifiers(Class<?> type) {
        long entry = Classes.innerEntry(type);
        return (entry == 0 ? Classes.flags(type) : (int) entry) & SOURCE_FLAGS;
    }

    public static String simpleName(Class<?> type) {
        long entry = Classes.innerEntry(type);
        if (entry == 0) {
            String name = type.getName();
            return name.substring(name.lastIndexOf('.') + 1);
        }
        return nameIndex(entry) == 0 ? "" : Attribute.textAt(type, nameIndex(entry));
    }

    public static boolean isLocalOrAnonymous(Class<?> type) {
        return Classes.attribute(type, Classes.CLASS, ENCLOSING_METHOD) != null;
    }

    public static Class<?> declaringClass(Class<?> type) {
        int outer = outerIndex(Classes.innerEntry(type));
        return outer == 0 ? null : Attribute.classAt(type, outer);
    }

    public static Class<?> enclosingClass(Class<?> type) {
        Attribute enclosing = Attribute.find(type, Classes.CLASS, ENCLOSING_METHOD);
        return enclosing == null
                ? declaringClass(type)
                : Attribute.classAt(type, enclosing.readShort());
    }

    /** Null unless the class was declared in a method or constructor. */
    public static Executable enclosingExecutable(Class<?> type) {
        Attribute enclosing = Attribute.find(type, Classes.CLASS, ENCLOSING_METHOD);
        if (enclosing == null) {
            return null;
        }
        int ownerIndex = enclosing.readShort();
        int methodIndex = enclosing.readShort();
        if (methodIndex == 0) {
            return null;
        }
        long operands = Attribute.bitsAt(type, methodIndex, Attribute.NAME_AND_TYPE);
        String name = Attribute.textAt(type, (char) operands);
        String descriptor = Attribute.textAt(type, (char) (operands >>> 16));
        if (name.equals("<clinit>")) {
            return null;
        }
        Class<?> owner = Attribute.classAt(type, ownerIndex);
        int place = Classes.findMember(owner, Classes.METHODS, name);
        for (; place >= 0; place = Classes.findMember(owner, place + 1, name)) {
            if (descriptor.equals(Classes.memberDescriptor(owner, place))) {
                return name.equals("<init>")
                        ? Members.reflect(Constructor.class, owner, place)
                        : Members.reflect(Method.class, owner, place);
            }
        }
        throw new InternalError("Enclosing method of " + type.getName() + " not found");
    }

    public static List<Class<?>> memberClasses(Class<?> type) {
        List<Class<?>> members = new ArrayList<>();
        Attribute table = Attribute.find(type, Classes.CLASS, "InnerClasses");
        String name = type.getName().replace('.', '/');
        for (int left = table == null ? 0 : table.readShort(); left > 0; left--) {
            int inner = table.readShort();
            int outer = table.readShort();
            table.readShort(); // Its simple name.
            table.readShort(); // Its modifiers.
            if (outer != 0 && name.equals(Attribute.classNameAt(type, outer))) {
                members.add(Attribute.classAt(type, inner));
            }
        }
        return members;
    }

    public static Class<?>[] nestMembers(Class<?> host) {
        List<Class<?>> members = new ArrayList<>();
        members.add(host);
        addListed(host, "NestMembers", member -> member.getNestHost() == host, members);
        return members.toArray(new Class<?>[0]);
    }

    /** Null unless the class is sealed. */
    public static Class<?>[] permittedSubclasses(Class<?> type) {
        List<Class<?>> permitted = new ArrayList<>();
        Predicate<Class<?>> isDirect =
                sub -> sub.getSuperclass() == type || List.of(sub.getInterfaces()).contains(type);
        return addListed(type, "PermittedSubclasses", isDirect, permitted)
                ? permitted.toArray(new Class<?>[0])
                : null;
    }

    /** Leaves out classes that cannot be loaded. Returns whether the attribute exists. */
    private static boolean addListed(
            Class<?> type, String attribute, Predicate<Class<?>> isValid, List<Class<?>> found) {
        Attribute list = Attribute.find(type, Classes.CLASS, attribute);
        for (int left = list == null ? 0 : list.readShort(); left > 0; left--) {
            Class<?> listed;
            try {
                listed = Attribute.classAt(type, list.readShort());
            } catch (LinkageError unloadable) {
                continue;
            }
            if (isValid.test(listed)) {
                found.add(listed);
            }
        }
        return list != null;
    }
}
