package java.lang.reflect;

import takt.internal.Access;

/** Receives the calls that are made on a proxy. */
public interface InvocationHandler {
    Object invoke(Object proxy, Method method, Object[] args) throws Throwable;

    static Object invokeDefault(Object proxy, Method method, Object... args) throws Throwable {
        return Proxy.invokeDefault(Access.callerOf(InvocationHandler.class), proxy, method, args);
    }
}
