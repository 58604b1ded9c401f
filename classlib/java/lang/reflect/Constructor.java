package java.lang.reflect;

import takt.internal.Classes;
import takt.internal.Members;
import takt.internal.TypeAnnotations;

/** A constructor. */
public final class Constructor<T> extends Executable {
    /** Members.reflect calls this. */
    private Constructor(Class<T> owner, int place) {
        super(owner, place);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Class<T> getDeclaringClass() {
        return (Class<T>) owner;
    }

    @Override
    public String getName() {
        return owner.getName();
    }

    @Override
    @SuppressWarnings("unchecked")
    public TypeVariable<Constructor<T>>[] getTypeParameters() {
        return (TypeVariable<Constructor<T>>[]) super.getTypeParameters();
    }

    @Override
    public AnnotatedType getAnnotatedReturnType() {
        return typeAnnotations().on(TypeAnnotations.RESULT, 0, owner);
    }

    @Override
    public AnnotatedType getAnnotatedReceiverType() {
        Class<?> outer = owner.getDeclaringClass();
        return outer == null || Modifier.isStatic(owner.getModifiers())
                ? null
                : annotatedReceiver(outer);
    }

    @SuppressWarnings("unchecked")
    public T newInstance(Object... args)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        checkAccess(owner, modifiers, owner);
        int flags = Classes.flags(owner);
        if ((flags & Classes.ENUM) != 0) {
            throw new IllegalArgumentException("Cannot reflectively create enum objects");
        }
        if ((flags & (Modifier.ABSTRACT | Modifier.INTERFACE)) != 0) {
            throw new InstantiationException();
        }
        return (T) Members.call(owner, place, Members.CONSTRUCT, null, types(), args);
    }

    @Override
    String head(boolean generic) {
        return getName();
    }
}
