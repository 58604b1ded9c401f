package java.lang.reflect;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import takt.internal.Access;
import takt.internal.Classes;
import takt.internal.Loaders;
import takt.internal.Members;
import takt.internal.VM;

/** The superclass of classes made at run time, which pass every call to a handler. */
public class Proxy implements Serializable {
    private static final String PUBLIC_PACKAGE = "jdk.proxy1";

    /** Also the lock for the other two. Classes are never unloaded, so nothing is removed. */
    private static final Map<ClassLoader, Map<List<Class<?>>, Constructor<?>>> BY_LOADER =
            new IdentityHashMap<>();

    private static final Set<Class<?>> CLASSES = new HashSet<>();
    private static int nextNumber;

    protected InvocationHandler h;

    protected Proxy(InvocationHandler h) {
        this.h = Objects.requireNonNull(h);
    }

    @Deprecated
    public static Class<?> getProxyClass(ClassLoader loader, Class<?>... interfaces) {
        return constructorFor(loader, interfaces).owner;
    }

    public static Object newProxyInstance(
            ClassLoader loader, Class<?>[] interfaces, InvocationHandler h) {
        Object[] args = {Objects.requireNonNull(h)};
        Constructor<?> maker = constructorFor(loader, interfaces);
        try {
            return Members.call(
                    maker.owner, maker.place, Members.CONSTRUCT, null, maker.types(), args);
        } catch (InvocationTargetException failure) {
            throw failure.getCause() instanceof Error error ? error : new InternalError(failure);
        }
    }

    public static boolean isProxyClass(Class<?> type) {
        if (type.getSuperclass() != Proxy.class) {
            return false;
        }
        synchronized (BY_LOADER) {
            return CLASSES.contains(type);
        }
    }

    public static InvocationHandler getInvocationHandler(Object proxy) {
        if (!isProxyClass(proxy.getClass())) {
            throw new IllegalArgumentException("not a proxy instance");
        }
        return ((Proxy) proxy).h;
    }

    /** This is class loading, and so is never denied. */
    private static Constructor<?> constructorFor(ClassLoader loader, Class<?>[] array) {
        List<Class<?>> interfaces = List.of(array);
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            Map<List<Class<?>>, Constructor<?>> known;
            int number;
            synchronized (BY_LOADER) {
                known = BY_LOADER.computeIfAbsent(loader, unused -> new HashMap<>());
                Constructor<?> maker = known.get(interfaces);
                if (maker != null) {
                    return maker;
                }
                number = nextNumber++;
            }
            // The loader runs here, and may take locks of its own. Of two racing threads one wins.
            Constructor<?> maker = define(loader, interfaces, number).getDeclaredConstructors()[0];
            synchronized (BY_LOADER) {
                CLASSES.add(maker.owner);
                known.putIfAbsent(interfaces, maker);
                return known.get(interfaces);
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    private static Class<?> define(ClassLoader loader, List<Class<?>> interfaces, int number) {
        Set<Class<?>> seen = new HashSet<>();
        String packageName = null;
        for (Class<?> type : interfaces) {
            checkInterface(loader, type);
            if (!seen.add(type)) {
                throw new IllegalArgumentException("repeated interface: " + type.getName());
            }
            if (!Modifier.isPublic(type.getModifiers())) {
                packageName = packageFor(loader, type, packageName);
            }
        }
        boolean isPublic = packageName == null;
        String prefix = isPublic ? PUBLIC_PACKAGE : packageName;
        String name = (prefix.isEmpty() ? "" : prefix + '.') + "$Proxy" + number;

        List<ProxyMethod> methods = ProxyMethod.allOf(interfaces);
        List<Method> reported = new ArrayList<>();
        for (ProxyMethod method : methods) {
            for (Class<?> type : method.reported.types()) {
                checkVisible(loader, type);
            }
            reported.add(method.reported);
        }
        byte[] file = new ProxyWriter(name).write(isPublic, interfaces, methods);
        Class<?> proxy = Loaders.define(loader, name, file, 0, file.length);
        Members.setReference(proxy, Classes.FIELDS, null, reported.toArray(new Method[0]));
        return proxy;
    }

    private static void checkInterface(ClassLoader loader, Class<?> type) {
        if (!type.isInterface()) {
            throw new IllegalArgumentException(type.getName() + " is not an interface");
        }
        if (type.isSealed()) {
            throw new IllegalArgumentException(type.getName() + " is a sealed interface");
        }
        checkVisible(loader, type);
    }

    private static void checkVisible(ClassLoader loader, Class<?> type) {
        try {
            if (type.isPrimitive() || Class.forName(type.getName(), false, loader) == type) {
                return;
            }
        } catch (ClassNotFoundException absent) {
            // Reported below, like a different class of the same name.
        }
        throw new IllegalArgumentException(
                type.getName() + " referenced from a method is not visible from class loader");
    }

    /** A class that implements an interface that is not public must be in its package. */
    private static String packageFor(ClassLoader loader, Class<?> type, String chosen) {
        if (Classes.isLibrary(type)) {
            throw new IllegalArgumentException(type.getName() + " is private to the class library");
        }
        if (type.getClassLoader() != loader) {
            throw new IllegalArgumentException(
                    "non-public interface is not defined by the given loader");
        }
        if (chosen != null && !chosen.equals(type.getPackageName())) {
            throw new IllegalArgumentException(
                    "cannot have non-public interfaces in different packages");
        }
        return type.getPackageName();
    }

    static Object invokeDefault(Class<?> caller, Object proxy, Method method, Object[] args)
            throws Throwable {
        Objects.requireNonNull(method);
        if (!isProxyClass(proxy.getClass())) {
            throw new IllegalArgumentException("'proxy' is not a proxy instance");
        }
        if (!method.isDefault()) {
            throw new IllegalArgumentException("\"" + method + "\" is not a default method");
        }
        if (!isInheritedBy(proxy.getClass(), method)) {
            throw new IllegalArgumentException("Can't invoke method: " + method);
        }
        Access.check(caller, method.owner, method.modifiers, proxy.getClass());
        try {
            return Members.call(
                    method.owner, method.place, Members.EXACT, proxy, method.types(), args);
        } catch (InvocationTargetException failure) {
            throw failure.getCause();
        }
    }

    /** Whether one of the proxy's interfaces has this method, and has not overridden it. */
    private static boolean isInheritedBy(Class<?> proxyClass, Method method) {
        for (Class<?> type : proxyClass.getInterfaces()) {
            if (type == method.owner || List.of(type.getMethods()).contains(method)) {
                return true;
            }
        }
        return false;
    }
}
