import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints which version of Greeting each way of reading gives: for each jar, or the class path. */
public class JarForms {
    private static final String GREETING = "com/example/Greeting.class";
    private static final Pattern WORD = Pattern.compile("first|older|right|newer");

    private static String wordIn(InputStream in) throws IOException {
        try (in) {
            Matcher word = WORD.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            return word.find() ? word.group() : "none";
        }
    }

    private static String resources(ClassLoader loader) throws IOException {
        return wordIn(loader.getResourceAsStream(GREETING)) + " "
                + wordIn(loader.getResource(GREETING).openStream());
    }

    private static void describe(File file) throws IOException, ReflectiveOperationException {
        try (JarFile jar = new JarFile(file, true, JarFile.OPEN_READ, JarFile.runtimeVersion());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {file.toURI().toURL()}, null)) {
            String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
            System.out.print(loader.getResource(GREETING) + " " + jar.size() + " "
                    + wordIn(jar.getInputStream(jar.getEntry(GREETING))) + " " + resources(loader)
                    + " ");
            loader.loadClass(main).getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]);
        }
    }

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        if (args.length == 0) {
            System.out.println(resources(JarForms.class.getClassLoader()));
        }
        for (String name : args) {
            describe(new File(name));
        }
    }
}
