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

    /** Also the lock for the other three. Classes are never unloaded, so nothing is removed. */
    private static final Map<ClassLoader, Map<List<Class<?>>, Constructor<?>>> BY_LOADER =
            new IdentityHashMap<>();

    private static final Set<Class<?>> CLASSES = new HashSet<>();
    private static int nextNumber;

    /** Proxy classes that other applications have made, under numbers that this one has passed. */
    private static final List<Class<?>> PASSED = new ArrayList<>();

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
        synchronized (BY_LOADER) {
            Constructor<?> maker = BY_LOADER.getOrDefault(loader, Map.of()).get(interfaces);
            if (maker != null) {
                return maker;
            }
        }
        int region = VM.swapRegion(VM.CRITICAL);
        int area = VM.enterAreaOf(null);
        try {
            interfaces = List.of(array);
            // The loader runs here, and may take locks of its own. Of two racing threads one wins.
            Constructor<?> maker = prepare(loader, interfaces).getDeclaredConstructors()[0];
            synchronized (BY_LOADER) {
                CLASSES.add(maker.owner);
                return BY_LOADER
                        .computeIfAbsent(loader, unused -> new HashMap<>())
                        .computeIfAbsent(interfaces, unused -> maker);
            }
        } finally {
            VM.leaveArea(area);
            VM.swapRegion(region);
        }
    }

    private static Class<?> prepare(ClassLoader loader, List<Class<?>> interfaces) {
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
        List<ProxyMethod> methods = ProxyMethod.allOf(interfaces);
        List<Method> reported = new ArrayList<>();
        for (ProxyMethod method : methods) {
            for (Class<?> type : method.reported.types()) {
                checkVisible(loader, type);
            }
            reported.add(method.reported);
        }
        Class<?> proxy = findPassed(loader, interfaces);
        while (proxy == null) {
            proxy = tryNextNumber(loader, packageName, interfaces, methods);
        }
        Members.setReference(proxy, Classes.FIELDS, null, reported.toArray(new Method[0]));
        return proxy;
    }

    /** Applications share classes, so the name may be taken, even by the class that is wanted. */
    private static Class<?> tryNextNumber(
            ClassLoader loader,
            String packageName,
            List<Class<?>> interfaces,
            List<ProxyMethod> methods) {
        String prefix = packageName == null ? PUBLIC_PACKAGE : packageName;
        String name;
        synchronized (BY_LOADER) {
            name = (prefix.isEmpty() ? "" : prefix + '.') + "$Proxy" + nextNumber++;
        }
        if (Loaders.findLoaded(loader, name) == null) {
            byte[] file = new ProxyWriter(name).write(packageName == null, interfaces, methods);
            try {
                return Loaders.define(loader, name, file, 0, file.length);
            } catch (LinkageError failure) {
                if (Loaders.findLoaded(loader, name) == null) {
                    throw failure;
                }
            }
        }
        Class<?> taken = Loaders.findLoaded(loader, name);
        synchronized (BY_LOADER) {
            PASSED.add(taken);
        }
        return findPassed(loader, interfaces);
    }

    private static Class<?> findPassed(ClassLoader loader, List<Class<?>> interfaces) {
        synchronized (BY_LOADER) {
            for (Class<?> each : PASSED) {
                if (each.getSuperclass() == Proxy.class
                        && each.getClassLoader() == loader
                        && interfaces.equals(List.of(each.getInterfaces()))) {
                    return each;
                }
            }
            return null;
        }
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
