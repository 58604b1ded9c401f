package takt.internal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/**
 * The language's access rules, for reflection. A caller in the library gets no more than public
 * access, so that no program can borrow the library's rights by having it make the call.
 */
public final class Access {
    private Access() {}

    /** The class that called into reflection; for a lambda, the class that it was written in. */
    public static Class<?> caller() {
        return callerOf(Access.class);
    }

    /** The same for a call that came in through another class of the library. */
    public static Class<?> callerOf(Class<?> entry) {
        for (int depth = 1; ; depth++) {
            Class<?> type = VM.callerClass(depth);
            if (type == null) {
                return Object.class;
            }
            if (type.isHidden()) {
                return Classes.host(type);
            }
            if (!Classes.isLibrary(type) || (type != entry && !isReflection(type))) {
                return type;
            }
        }
    }

    private static boolean isReflection(Class<?> type) {
        return type == Access.class
                || type == Members.class
                || type == Class.class
                || type == AccessibleObject.class
                || type == Method.class
                || type == Field.class
                || type == Constructor.class;
    }

    /** {@code target} is the class of the object that is used, or null for a static member. */
    public static boolean permits(Class<?> caller, Class<?> owner, int modifiers, Class<?> target) {
        boolean samePackage = !Classes.isLibrary(caller) && Classes.inSamePackage(caller, owner);
        if (!samePackage && !Classes.isPublic(owner)) {
            return false;
        }
        if ((modifiers & Modifier.PRIVATE) != 0) {
            return samePackage && caller.isNestmateOf(owner);
        }
        if (samePackage || (modifiers & Modifier.PUBLIC) != 0) {
            return true;
        }
        return (modifiers & Modifier.PROTECTED) != 0
                && !Classes.isLibrary(caller)
                && owner.isAssignableFrom(caller)
                && (target == null || caller.isAssignableFrom(target));
    }

    public static void check(Class<?> caller, Class<?> owner, int modifiers, Class<?> target)
            throws IllegalAccessException {
        if (!permits(caller, owner, modifiers, target)) {
            throw new IllegalAccessException(
                    caller
                            + " cannot access a member of "
                            + owner
                            + " with modifiers \""
                            + Modifier.toString(modifiers)
                            + "\"");
        }
    }

    /** Whether setAccessible may succeed. Memory safety rests on the library's private state. */
    public static boolean mayOpen(Class<?> owner, int modifiers) {
        if (!Classes.isLibrary(owner)) {
            return true;
        }
        if ((modifiers & Modifier.PUBLIC) != 0) {
            return Classes.isPublic(owner);
        }
        return (modifiers & Modifier.STATIC) != 0 && permits(caller(), owner, modifiers, null);
    }
}
