package java.lang.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.TypeDescriptor;

/** Declared for javac only; the VM links these call sites itself. */
public final class ObjectMethods {
    private ObjectMethods() {}

    public static native Object bootstrap(
            MethodHandles.Lookup caller,
            String name,
            TypeDescriptor siteType,
            Class<?> record,
            String componentNames,
            MethodHandle... getters);
}
