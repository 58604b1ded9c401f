package java.lang.reflect;

import takt.internal.AnnotationReader;
import takt.internal.Classes;
import takt.internal.Members;
import takt.internal.Signature;
import takt.internal.TypeAnnotations;

/** A method. */
public final class Method extends Executable {
    /** Members.reflect calls this. */
    private Method(Class<?> owner, int place) {
        super(owner, place);
    }

    @Override
    public Class<?> getDeclaringClass() {
        return owner;
    }

    @Override
    public String getName() {
        return Classes.memberName(owner, place);
    }

    @Override
    @SuppressWarnings("unchecked")
    public TypeVariable<Method>[] getTypeParameters() {
        return (TypeVariable<Method>[]) super.getTypeParameters();
    }

    public Class<?> getReturnType() {
        Class<?>[] types = types();
        return types[types.length - 1];
    }

    public Type getGenericReturnType() {
        Signature signature = signature();
        return signature == null ? getReturnType() : signature.result();
    }

    @Override
    public AnnotatedType getAnnotatedReturnType() {
        return typeAnnotations().on(TypeAnnotations.RESULT, 0, getGenericReturnType());
    }

    public boolean isBridge() {
        return (modifiers & Classes.BRIDGE) != 0;
    }

    public boolean isDefault() {
        int kind = modifiers & (Modifier.PUBLIC | Modifier.ABSTRACT | Modifier.STATIC);
        return kind == Modifier.PUBLIC && owner.isInterface();
    }

    public Object getDefaultValue() {
        return AnnotationReader.defaultValue(owner, place);
    }

    public Object invoke(Object object, Object... args)
            throws IllegalAccessException, InvocationTargetException {
        if ((modifiers & Modifier.STATIC) != 0) {
            checkAccess(owner, modifiers, null);
            return Members.call(owner, place, Members.EXACT, null, types(), args);
        }
        checkAccess(owner, modifiers, object.getClass());
        if (!owner.isInstance(object)) {
            throw new IllegalArgumentException("object is not an instance of declaring class");
        }
        return Members.call(owner, place, Members.VIRTUAL, object, types(), args);
    }

    @Override
    String head(boolean generic) {
        Type result = generic ? getGenericReturnType() : getReturnType();
        return result.getTypeName() + ' ' + owner.getName() + '.' + getName();
    }
}
