import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A class loader for classes that a test has made or altered. */
final class Definer extends ClassLoader {
    Definer() {
        super(Definer.class.getClassLoader());
    }

    Class<?> define(byte[] file) {
        return defineClass(null, file, 0, file.length);
    }

    /** A class file from the class path, with pairs of equally long texts exchanged in it. */
    static byte[] read(String name, String... replacements) throws IOException {
        try (InputStream in = Definer.class.getResourceAsStream(name + ".class")) {
            String file = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            for (int i = 0; i < replacements.length; i += 2) {
                if (!file.contains(replacements[i])) {
                    throw new IOException(name + " does not hold " + replacements[i]);
                }
                file = file.replace(replacements[i], replacements[i + 1]);
            }
            return file.getBytes(StandardCharsets.ISO_8859_1);
        }
    }
}
