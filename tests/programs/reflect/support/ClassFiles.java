import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** A loader that defines its own copies of some test classes, edited if need be. */
class ClassFiles extends ClassLoader {
    private final Map<String, byte[]> files = new HashMap<>();

    static byte[] read(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream(
                "/" + type.getName().replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }

    /** Takes pairs of texts of equal length: what to find, and what to put in its place. */
    static byte[] edited(Class<?> type, String... replacements) throws IOException {
        String file = new String(read(type), StandardCharsets.ISO_8859_1);
        for (int i = 0; i < replacements.length; i += 2) {
            if (!file.contains(replacements[i])) {
                throw new AssertionError(type + " lacks " + replacements[i]);
            }
            file = file.replace(replacements[i], replacements[i + 1]);
        }
        return file.getBytes(StandardCharsets.ISO_8859_1);
    }

    ClassFiles with(Class<?> type, String... replacements) throws IOException {
        files.put(type.getName(), edited(type, replacements));
        return this;
    }

    Class<?> copyOf(Class<?> type) throws ClassNotFoundException {
        return loadClass(type.getName());
    }

    Class<?> define(String name, byte[] file, int offset, int length) {
        return defineClass(name, file, offset, length);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] file = files.get(name);
        if (file == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, file, 0, file.length);
    }
}
