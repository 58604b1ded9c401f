package java.util.concurrent.atomic;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import takt.internal.Atomics;

/** The checks that make it safe for a field updater to reach a field by its offset. */
final class VolatileField {
    final long offset;
    private final Class<?> receiverType;
    private final Class<?> type;

    VolatileField(Class<?> owner, String name, Class<?> type, boolean reference, Class<?> caller) {
        Field field;
        try {
            field = owner.getDeclaredField(name);
        } catch (NoSuchFieldException missing) {
            throw new RuntimeException(missing);
        }
        int modifiers = field.getModifiers();
        receiverType = allowedReceiver(owner, modifiers, caller);
        if (reference && field.getType() != type) {
            throw new ClassCastException();
        }
        if (field.getType() != type || reference == type.isPrimitive()) {
            String wanted = reference ? "reference" : type == int.class ? "integer" : "long";
            throw new IllegalArgumentException("Must be " + wanted + " type");
        }
        if (!Modifier.isVolatile(modifiers)) {
            throw new IllegalArgumentException("Must be volatile type");
        }
        if (Modifier.isStatic(modifiers)) {
            throw new IllegalArgumentException("Must be an instance field");
        }
        this.type = type;
        offset = Atomics.fieldOffset(owner, name);
    }

    /** The class of the objects whose field the caller may update. */
    private static Class<?> allowedReceiver(Class<?> owner, int modifiers, Class<?> caller) {
        if (caller == null) {
            return owner;
        }
        boolean samePackage = owner.getClassLoader() == caller.getClassLoader()
                && owner.getPackageName().equals(caller.getPackageName());
        boolean allowed = Modifier.isPrivate(modifiers)
                ? owner.isNestmateOf(caller)
                : samePackage || Modifier.isPublic(modifiers);
        if (allowed) {
            return owner;
        }
        if (Modifier.isProtected(modifiers) && owner.isAssignableFrom(caller)) {
            return caller;
        }
        throw new RuntimeException(new IllegalAccessException(
                caller + " cannot access a member of " + owner + " with modifiers \""
                        + Modifier.toString(modifiers) + "\""));
    }

    Object check(Object receiver) {
        if (!receiverType.isInstance(receiver)) {
            throw new ClassCastException();
        }
        return receiver;
    }

    Object checkValue(Object value) {
        if (value != null && !type.isInstance(value)) {
            throw new ClassCastException();
        }
        return value;
    }
}
