package java.lang.reflect;

import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.util.Arrays;
import takt.internal.AnnotationReader;
import takt.internal.Attribute;
import takt.internal.Classes;
import takt.internal.GenericTypes;
import takt.internal.Signature;
import takt.internal.TypeAnnotations;
import takt.internal.VM;

/** A method or constructor. The types that it mentions are loaded when they are first needed. */
public abstract class Executable extends AccessibleObject implements Member, GenericDeclaration {
    final Class<?> owner;
    final int place; // TypeAnnotations reads this too.
    final int modifiers;
    private volatile Class<?>[] types;
    private volatile TypeVariable<?>[] typeParameters;
    private volatile Annotation[] annotations;

    @SuppressWarnings("deprecation")
    Executable(Class<?> owner, int place) {
        this.owner = owner;
        this.place = place;
        modifiers = Classes.memberFlags(owner, place) & ~Classes.CONSTRUCTOR;
    }

    /** The parameters and then the result. Shared, and so never changed. */
    final Class<?>[] types() {
        Class<?>[] known = types;
        if (known == null) {
            int area = VM.enterAreaOf(this);
            try {
                known = Classes.memberTypes(owner, place);
            } finally {
                VM.leaveArea(area);
            }
            types = known;
        }
        return known;
    }

    final Signature signature() {
        return Signature.find(owner, place, this);
    }

    final TypeAnnotations typeAnnotations() {
        return new TypeAnnotations(owner, place);
    }

    @Override
    public abstract Class<?> getDeclaringClass();

    @Override
    public abstract String getName();

    @Override
    public int getModifiers() {
        return modifiers;
    }

    public boolean isVarArgs() {
        return (modifiers & Classes.VARARGS) != 0;
    }

    @Override
    public boolean isSynthetic() {
        return (modifiers & Classes.SYNTHETIC) != 0;
    }

    @Override
    public TypeVariable<?>[] getTypeParameters() {
        if (typeParameters == null) {
            int area = VM.enterAreaOf(this);
            try {
                Signature signature = signature();
                typeParameters =
                        signature == null ? new TypeVariable<?>[0] : signature.typeParameters();
            } finally {
                VM.leaveArea(area);
            }
        }
        return typeParameters.clone();
    }

    public int getParameterCount() {
        if (types != null) {
            return types.length - 1;
        }
        String descriptor = Classes.memberDescriptor(owner, place);
        int count = 0;
        for (int i = 1; descriptor.charAt(i) != ')'; i++) {
            count += descriptor.charAt(i) == '[' ? 0 : 1;
            i = descriptor.charAt(i) == 'L' ? descriptor.indexOf(';', i) : i;
        }
        return count;
    }

    public Class<?>[] getParameterTypes() {
        Class<?>[] parameters = new Class<?>[types().length - 1];
        System.arraycopy(types, 0, parameters, 0, parameters.length);
        return parameters;
    }

    public Type[] getGenericParameterTypes() {
        Signature signature = signature();
        return signature == null ? getParameterTypes() : signature.parameters();
    }

    public Parameter[] getParameters() {
        return Parameter.allOf(this);
    }

    public Class<?>[] getExceptionTypes() {
        return Attribute.classList(owner, place, "Exceptions");
    }

    public Type[] getGenericExceptionTypes() {
        Signature signature = signature();
        Type[] generic = signature == null ? null : signature.exceptions();
        return generic == null || generic.length == 0 ? getExceptionTypes() : generic;
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        if (annotations == null) {
            int area = VM.enterAreaOf(this);
            try {
                annotations = AnnotationReader.onDeclaration(owner, place);
            } finally {
                VM.leaveArea(area);
            }
        }
        return annotations.clone();
    }

    /** Compilers leave out the parameters that they add to constructors. */
    public Annotation[][] getParameterAnnotations() {
        Annotation[][] all = new Annotation[getParameterCount()][];
        Arrays.fill(all, new Annotation[0]);
        Annotation[][] written = AnnotationReader.onParameters(owner, place);
        if (written == null) {
            return all;
        }
        int added = all.length - written.length;
        if (added < 0 || (added > 0 && this instanceof Method)) {
            throw new AnnotationFormatError(
                    "Parameter annotations don't match number of parameters");
        }
        if (added > 0 && !owner.isEnum() && !owner.isMemberClass()) {
            return written; // A local class's captured variables may come first or last.
        }
        System.arraycopy(written, 0, all, added, written.length);
        return all;
    }

    public abstract AnnotatedType getAnnotatedReturnType();

    public AnnotatedType getAnnotatedReceiverType() {
        return Modifier.isStatic(modifiers) ? null : annotatedReceiver(owner);
    }

    final AnnotatedType annotatedReceiver(Class<?> type) {
        return typeAnnotations().on(TypeAnnotations.RECEIVER, 0, GenericTypes.asDeclared(type));
    }

    public AnnotatedType[] getAnnotatedParameterTypes() {
        boolean takesOuter =
                this instanceof Constructor<?>
                        && owner.isMemberClass()
                        && !Modifier.isStatic(owner.getModifiers());
        return typeAnnotations()
                .onEach(TypeAnnotations.PARAMETER, takesOuter ? -1 : 0, Parameter.typesOf(this));
    }

    public AnnotatedType[] getAnnotatedExceptionTypes() {
        return typeAnnotations().onEach(TypeAnnotations.THROWS, 0, getGenericExceptionTypes());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Executable that && owner == that.owner && place == that.place;
    }

    @Override
    public int hashCode() {
        return owner.getName().hashCode() ^ (this instanceof Method ? getName().hashCode() : 0);
    }

    /** What stands before the parameters: the result, if there is one, and the name. */
    abstract String head(boolean generic);

    @Override
    public String toString() {
        String parameters = GenericTypes.join(getParameterTypes(), ",");
        return keywords() + head(false) + tail(parameters, getExceptionTypes());
    }

    public String toGenericString() {
        String variables = GenericTypes.declare(getTypeParameters());
        String parameters = GenericTypes.join(getGenericParameterTypes(), ",");
        if (isVarArgs() && parameters.endsWith("[]")) {
            parameters = parameters.substring(0, parameters.length() - 2) + "...";
        }
        return keywords()
                + (variables.isEmpty() ? "" : variables + ' ')
                + head(true)
                + tail(parameters, getGenericExceptionTypes());
    }

    private String keywords() {
        int visibility = modifiers & Modifier.constructorModifiers();
        return Field.keywords(visibility)
                + (this instanceof Method method && method.isDefault() ? "default " : "")
                + Field.keywords(modifiers & Modifier.methodModifiers() & ~visibility);
    }

    private static String tail(String parameters, Type[] exceptions) {
        String thrown =
                exceptions.length == 0 ? "" : " throws " + GenericTypes.join(exceptions, ",");
        return '(' + parameters + ')' + thrown;
    }
}
