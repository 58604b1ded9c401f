package java.security;

import java.nio.ByteBuffer;

/** A loader that records where each of its classes came from. */
public class SecureClassLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    protected SecureClassLoader() {}

    protected SecureClassLoader(ClassLoader parent) {
        super(parent);
    }

    protected SecureClassLoader(String name, ClassLoader parent) {
        super(name, parent);
    }

    private ProtectionDomain domainOf(CodeSource source) {
        return source == null ? null : new ProtectionDomain(source, null, this, null);
    }

    protected final Class<?> defineClass(
            String name, byte[] file, int offset, int length, CodeSource source) {
        return defineClass(name, file, offset, length, domainOf(source));
    }

    protected final Class<?> defineClass(String name, ByteBuffer file, CodeSource source) {
        return defineClass(name, file, domainOf(source));
    }
}
