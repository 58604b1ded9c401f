package java.lang;

import java.io.InputStream;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import takt.internal.Access;
import takt.internal.Annotations;
import takt.internal.ClassCache;
import takt.internal.Classes;
import takt.internal.Enums;
import takt.internal.GenericTypes;
import takt.internal.Loaders;
import takt.internal.MemberLookup;
import takt.internal.Members;
import takt.internal.Nesting;
import takt.internal.Signature;
import takt.internal.TypeAnnotations;
import takt.internal.VM;

/**
 * A class, interface, array or primitive type. The VM makes one for every class literal, so it is
 * small, has no static initialiser, and leaves the work to classes that are loaded on demand.
 */
public final class Class<T> implements Serializable, GenericDeclaration, Type, AnnotatedElement {
    private static final int VISIBILITY = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE;

    private int id; // The VM's.
    private String name;
    private volatile ClassCache cache; // See ClassCache.of.

    private Class() {}

    static native <T> Class<T> primitive(char descriptor);

    // Finding classes

    public static Class<?> forName(String name) throws ClassNotFoundException {
        Class<?> caller = VM.callerClass(1);
        if (caller == null || Classes.isLibrary(caller)) {
            caller = Access.caller();
        }
        Class<?> type = found(name, isBinaryName(name) ? Loaders.loadBeside(caller, name) : null);
        Classes.initialise(type);
        return type;
    }

    public static Class<?> forName(String name, boolean initialize, ClassLoader loader)
            throws ClassNotFoundException {
        Class<?> type = found(name, isBinaryName(name) ? Loaders.load(loader, name) : null);
        if (initialize) {
            Classes.initialise(type);
        }
        return type;
    }

    private static boolean isBinaryName(String name) {
        return name.indexOf('/') < 0;
    }

    private static Class<?> found(String name, Class<?> type) throws ClassNotFoundException {
        if (type == null || Classes.isInternal(type.innermostElement())) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }

    // Kinds of type

    public native boolean isInstance(Object object);

    public native boolean isAssignableFrom(Class<?> other);

    public native boolean isInterface();

    public native boolean isArray();

    public native boolean isPrimitive();

    public native boolean isHidden();

    public boolean isAnnotation() {
        return !isArray() && (Classes.flags(this) & Classes.ANNOTATION) != 0;
    }

    public boolean isSynthetic() {
        return (getModifiers() & Classes.SYNTHETIC) != 0;
    }

    public boolean isEnum() {
        return (Classes.flags(this) & Classes.ENUM) != 0 && getSuperclass() == Enum.class;
    }

    public boolean isRecord() {
        return (Classes.flags(this) & Modifier.FINAL) != 0
                && getSuperclass() == Record.class
                && Classes.memberCount(this, Classes.COMPONENTS) >= 0;
    }

    public boolean isSealed() {
        return getPermittedSubclasses() != null;
    }

    public int getModifiers() {
        if (isPrimitive()) {
            return Modifier.PUBLIC | Modifier.ABSTRACT | Modifier.FINAL;
        }
        if (isArray()) {
            int visibility = innermostElement().getModifiers() & VISIBILITY;
            return visibility | Modifier.ABSTRACT | Modifier.FINAL;
        }
        return Nesting.modifiers(this);
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object != null && !isInstance(object)) {
            throw new ClassCastException(
                    "Cannot cast " + object.getClass().getName() + " to " + getName());
        }
        return (T) object;
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> supertype) {
        if (!supertype.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return (Class<? extends U>) this;
    }

    // Related types

    public native Class<? super T> getSuperclass();

    public native Class<?>[] getInterfaces();

    public native Class<?> getComponentType();

    public Class<?> componentType() {
        return getComponentType();
    }

    public native Class<?> arrayType();

    private Class<?> innermostElement() {
        Class<?> element = this;
        while (element.isArray()) {
            element = element.getComponentType();
        }
        return element;
    }

    public Class<?>[] getPermittedSubclasses() {
        return Nesting.permittedSubclasses(this);
    }

    // Names

    private native String makeName();

    public String getName() {
        String known = name;
        if (known == null) {
            int area = VM.enterAreaOf(this);
            try {
                known = makeName();
            } finally {
                VM.leaveArea(area);
            }
            name = known;
        }
        return known;
    }

    public String getSimpleName() {
        return isArray() ? getComponentType().getSimpleName() + "[]" : Nesting.simpleName(this);
    }

    @Override
    public String getTypeName() {
        return isArray() ? getComponentType().getTypeName() + "[]" : getName();
    }

    public String getCanonicalName() {
        if (isHidden() || Nesting.isLocalOrAnonymous(this)) {
            return null;
        }
        Class<?> basis = isArray() ? getComponentType() : getDeclaringClass();
        if (basis == null) {
            return getName();
        }
        String start = basis.getCanonicalName();
        if (start == null) {
            return null;
        }
        return isArray() ? start + "[]" : start + '.' + getSimpleName();
    }

    public String getPackageName() {
        Class<?> element = innermostElement();
        return element.isPrimitive() ? "java.lang" : packageNameOf(element.getName());
    }

    static String packageNameOf(String className) {
        int dot = className.lastIndexOf('.');
        return dot < 0 ? "" : className.substring(0, dot);
    }

    public String descriptorString() {
        if (isPrimitive()) {
            return String.valueOf(Classes.primitiveKind(this));
        }
        if (isArray()) {
            return '[' + getComponentType().descriptorString();
        }
        String text = getName();
        int suffix = isHidden() ? text.indexOf('/') : text.length();
        return 'L'
                + text.substring(0, suffix).replace('.', '/')
                + text.substring(suffix).replace('/', '.')
                + ';';
    }

    @Override
    public String toString() {
        return isPrimitive() ? getName()
                             : (isInterface() ? "interface " : "class ").concat(getName());
    }

    public String toGenericString() {
        if (isPrimitive()) {
            return getName();
        }
        Class<?> element = innermostElement();
        String declared = element.getName() + GenericTypes.declare(element.getTypeParameters());
        if (isArray()) {
            return declared + getTypeName().substring(element.getName().length());
        }
        String modifiers = Modifier.toString(getModifiers() & Modifier.classModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + ' ') + keyword() + ' ' + declared;
    }

    private String keyword() {
        if (isInterface()) {
            return isAnnotation() ? "@interface" : "interface";
        }
        if (isEnum()) {
            return "enum";
        }
        return isRecord() ? "record" : "class";
    }

    // Nesting

    public Class<?> getDeclaringClass() {
        return Nesting.declaringClass(this);
    }

    public Class<?> getEnclosingClass() {
        return Nesting.enclosingClass(this);
    }

    public Method getEnclosingMethod() {
        return Nesting.enclosingExecutable(this) instanceof Method method ? method : null;
    }

    public Constructor<?> getEnclosingConstructor() {
        return Nesting.enclosingExecutable(this) instanceof Constructor<?> found ? found : null;
    }

    public boolean isAnonymousClass() {
        return Nesting.isLocalOrAnonymous(this) && getSimpleName().isEmpty();
    }

    public boolean isLocalClass() {
        return Nesting.isLocalOrAnonymous(this) && !getSimpleName().isEmpty();
    }

    public boolean isMemberClass() {
        return getDeclaringClass() != null;
    }

    public Class<?>[] getDeclaredClasses() {
        return Nesting.memberClasses(this).toArray(new Class<?>[0]);
    }

    public Class<?>[] getClasses() {
        List<Class<?>> members = new ArrayList<>();
        for (Class<?> owner = this; owner != null; owner = owner.getSuperclass()) {
            for (Class<?> member : Nesting.memberClasses(owner)) {
                if (Modifier.isPublic(member.getModifiers())) {
                    members.add(member);
                }
            }
        }
        return members.toArray(new Class<?>[0]);
    }

    public native Class<?> getNestHost();

    public boolean isNestmateOf(Class<?> other) {
        return other.getNestHost() == getNestHost();
    }

    public Class<?>[] getNestMembers() {
        return Nesting.nestMembers(getNestHost());
    }

    // Members

    public Field[] getFields() {
        return MemberLookup.publicFields(this);
    }

    public Field[] getDeclaredFields() {
        return MemberLookup.declaredFields(this);
    }

    public Field getField(String name) throws NoSuchFieldException {
        return MemberLookup.publicField(this, name);
    }

    public Field getDeclaredField(String name) throws NoSuchFieldException {
        return MemberLookup.declaredField(this, name);
    }

    public Method[] getMethods() {
        return MemberLookup.publicMethods(this);
    }

    public Method[] getDeclaredMethods() {
        return MemberLookup.declaredMethods(this);
    }

    public Method getMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
        return MemberLookup.publicMethod(this, name, parameters);
    }

    public Method getDeclaredMethod(String name, Class<?>... parameters)
            throws NoSuchMethodException {
        return MemberLookup.declaredMethod(this, name, parameters);
    }

    public Constructor<?>[] getConstructors() {
        return MemberLookup.constructors(this, Modifier.PUBLIC);
    }

    public Constructor<?>[] getDeclaredConstructors() {
        return MemberLookup.constructors(this, 0);
    }

    public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return MemberLookup.constructor(this, Modifier.PUBLIC, parameters);
    }

    public Constructor<T> getDeclaredConstructor(Class<?>... parameters)
            throws NoSuchMethodException {
        return MemberLookup.constructor(this, 0, parameters);
    }

    public RecordComponent[] getRecordComponents() {
        if (!isRecord()) {
            return null;
        }
        RecordComponent[] components =
                new RecordComponent[Classes.memberCount(this, Classes.COMPONENTS)];
        for (int i = 0; i < components.length; i++) {
            components[i] = Members.reflect(RecordComponent.class, this, Classes.COMPONENTS + i);
        }
        return components;
    }

    @Deprecated(since = "9")
    public T newInstance() throws InstantiationException, IllegalAccessException {
        try {
            return getDeclaredConstructor().newInstance();
        } catch (NoSuchMethodException absent) {
            InstantiationException failure = new InstantiationException(getName());
            failure.initCause(absent);
            throw failure;
        } catch (InvocationTargetException failure) {
            throw Class.<RuntimeException>unchecked(failure.getCause());
        }
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> E unchecked(Throwable thrown) throws E {
        throw (E) thrown;
    }

    /** Not to be changed; null if this is no enum. */
    T[] sharedEnumConstants() {
        return Enums.constants(this);
    }

    public T[] getEnumConstants() {
        T[] constants = sharedEnumConstants();
        return constants == null ? null : constants.clone();
    }

    // Generic types

    @Override
    @SuppressWarnings("unchecked")
    public TypeVariable<Class<T>>[] getTypeParameters() {
        return (TypeVariable<Class<T>>[]) Signature.typeParameters(this).clone();
    }

    public Type getGenericSuperclass() {
        Signature signature = Signature.find(this, Classes.CLASS, this);
        return signature == null || isInterface() ? getSuperclass() : signature.superclass();
    }

    public Type[] getGenericInterfaces() {
        Signature signature = Signature.find(this, Classes.CLASS, this);
        return signature == null ? getInterfaces() : signature.interfaces();
    }

    // Annotations

    @Override
    public <A extends Annotation> A getAnnotation(Class<A> type) {
        return Annotations.findInherited(this, type);
    }

    @Override
    public boolean isAnnotationPresent(Class<? extends Annotation> type) {
        return getAnnotation(type) != null;
    }

    @Override
    public Annotation[] getAnnotations() {
        return Annotations.withInherited(this);
    }

    @Override
    public <A extends Annotation> A[] getAnnotationsByType(Class<A> type) {
        A[] own = getDeclaredAnnotationsByType(type);
        return own.length == 0 && getSuperclass() != null && Annotations.isInherited(type)
                ? getSuperclass().getAnnotationsByType(type)
                : own;
    }

    @Override
    public <A extends Annotation> A getDeclaredAnnotation(Class<A> type) {
        return Annotations.find(Annotations.declaredOn(this), type);
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        return Annotations.declaredOn(this).clone();
    }

    @Override
    public <A extends Annotation> A[] getDeclaredAnnotationsByType(Class<A> type) {
        return Annotations.findAll(Annotations.declaredOn(this), type);
    }

    public AnnotatedType getAnnotatedSuperclass() {
        Type superclass = isArray() ? null : getGenericSuperclass();
        return new TypeAnnotations(this, Classes.CLASS)
                .on(TypeAnnotations.SUPERTYPE, TypeAnnotations.SUPERCLASS, superclass);
    }

    public AnnotatedType[] getAnnotatedInterfaces() {
        Type[] interfaces = isArray() ? new Type[0] : getGenericInterfaces();
        return new TypeAnnotations(this, Classes.CLASS)
                .onEach(TypeAnnotations.SUPERTYPE, 0, interfaces);
    }

    // Origin

    public ClassLoader getClassLoader() {
        if (Classes.isLibrary(this)) {
            return null;
        }
        ClassLoader loader = Classes.loaderObject(this);
        return loader != null ? loader : ClassLoader.getSystemClassLoader();
    }

    private ClassLoader loaderOrLibrary() {
        return Classes.isLibrary(this) ? BuiltInLoader.LIBRARY : getClassLoader();
    }

    public Package getPackage() {
        return isArray() || isPrimitive() ? null : loaderOrLibrary().packageOf(getName());
    }

    public ProtectionDomain getProtectionDomain() {
        if (isHidden()) {
            return Classes.host(this).getProtectionDomain();
        }
        ClassCache known = ClassCache.of(this);
        if (known.domain == null) {
            int area = VM.enterAreaOf(this);
            try {
                known.domain = loaderOrLibrary().defaultDomain(getName());
            } finally {
                VM.leaveArea(area);
            }
        }
        return known.domain;
    }

    public Object[] getSigners() {
        Object[] signers = ClassCache.of(this).signers;
        return signers == null ? null : signers.clone();
    }

    private String resourcePath(String name) {
        if (name.startsWith("/")) {
            return name.substring(1);
        }
        String packageName = getPackageName();
        return packageName.isEmpty() ? name : packageName.replace('.', '/') + '/' + name;
    }

    public URL getResource(String name) {
        return loaderOrLibrary().getResource(resourcePath(name));
    }

    public InputStream getResourceAsStream(String name) {
        return loaderOrLibrary().getResourceAsStream(resourcePath(name));
    }

    public boolean desiredAssertionStatus() {
        ClassLoader loader = Classes.loaderObject(this);
        if (loader == null) {
            return !Classes.isLibrary(this) && Classes.assertionsEnabled();
        }
        return loader.wantsAssertions(getName());
    }
}
