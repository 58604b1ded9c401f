package java.lang.reflect;

import java.lang.annotation.Annotation;
import takt.internal.Annotations;
import takt.internal.Attribute;
import takt.internal.Classes;

/** A parameter of a method or constructor. Only -parameters keeps its name. */
public final class Parameter implements AnnotatedElement {
    private static final int ADDED_BY_COMPILER = Classes.SYNTHETIC | Classes.MANDATED;

    private final Executable executable;
    private final int index;
    private final String name;
    private final int modifiers;

    private Parameter(Executable executable, int index, String name, int modifiers) {
        this.executable = executable;
        this.index = index;
        this.name = name;
        this.modifiers = modifiers;
    }

    static Parameter[] allOf(Executable executable) {
        Parameter[] all = new Parameter[executable.getParameterCount()];
        Attribute in = Attribute.find(executable.owner, executable.place, "MethodParameters");
        try {
            if (in != null && in.readByte() != all.length) {
                throw new MalformedParametersException(
                        "Wrong number of parameters in MethodParameters attribute");
            }
            for (int i = 0; i < all.length; i++) {
                all[i] = in == null ? new Parameter(executable, i, null, 0)
                                    : read(executable, i, in);
            }
        } catch (ClassFormatError malformed) {
            throw new MalformedParametersException(malformed.getMessage());
        }
        return all;
    }

    private static Parameter read(Executable executable, int index, Attribute in) {
        int nameIndex = in.readShort();
        int modifiers = in.readShort();
        String name = nameIndex == 0 ? null : Attribute.textAt(executable.owner, nameIndex);
        if (name != null && !isValidName(name)) {
            throw new MalformedParametersException("Invalid parameter name \"" + name + "\"");
        }
        if ((modifiers & ~(Modifier.FINAL | ADDED_BY_COMPILER)) != 0) {
            throw new MalformedParametersException("Invalid parameter modifiers");
        }
        return new Parameter(executable, index, name, modifiers);
    }

    private static boolean isValidName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (".;[/".indexOf(name.charAt(i)) >= 0) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** A signature leaves out what the compiler added; where that is unknown, types are erased. */
    static Type[] typesOf(Executable executable) {
        Type[] written = executable.getGenericParameterTypes();
        Parameter[] all = allOf(executable);
        if (written.length == all.length) {
            return written;
        }
        Type[] types = new Type[all.length];
        int used = 0;
        for (int i = 0; i < all.length; i++) {
            boolean added = (all[i].modifiers & ADDED_BY_COMPILER) != 0;
            types[i] = added || used == written.length ? all[i].getType() : written[used];
            used += added ? 0 : 1;
            if (used > written.length) {
                return executable.getParameterTypes();
            }
        }
        return types;
    }

    public Executable getDeclaringExecutable() {
        return executable;
    }

    public boolean isNamePresent() {
        return name != null;
    }

    public String getName() {
        return name != null ? name : "arg" + index;
    }

    public int getModifiers() {
        return modifiers;
    }

    public boolean isImplicit() {
        return (modifiers & Classes.MANDATED) != 0;
    }

    public boolean isSynthetic() {
        return (modifiers & Classes.SYNTHETIC) != 0;
    }

    public boolean isVarArgs() {
        return executable.isVarArgs() && index == executable.getParameterCount() - 1;
    }

    public Class<?> getType() {
        return executable.types()[index];
    }

    public Type getParameterizedType() {
        return typesOf(executable)[index];
    }

    public AnnotatedType getAnnotatedType() {
        return executable.getAnnotatedParameterTypes()[index];
    }

    @Override
    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return Annotations.find(getDeclaredAnnotations(), type);
    }

    @Override
    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        Annotation[][] all = executable.getParameterAnnotations();
        return index < all.length ? all[index] : new Annotation[0];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Parameter that
                && index == that.index
                && executable.equals(that.executable);
    }

    @Override
    public int hashCode() {
        return executable.hashCode() ^ index;
    }

    @Override
    public String toString() {
        String type = getParameterizedType().getTypeName();
        if (isVarArgs() && type.endsWith("[]")) {
            type = type.substring(0, type.length() - 2) + "...";
        }
        return Field.keywords(modifiers) + type + ' ' + getName();
    }
}
