// jars: gson.jar
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import outside.Plugin;

/** Resources, URLClassLoader and ServiceLoader, on folders and jars made in the working folder. */
public class Resources {
    static final String SERVICE = "META-INF/services/java.lang.Runnable";

    static URL url(String path) throws IOException {
        return new File(path).getCanonicalFile().toURI().toURL();
    }

    static String shorten(Object text) throws IOException {
        return String.valueOf(text).replace(url(".").getPath(), "/");
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String read(InputStream in) throws IOException {
        try (in) {
            return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static void write(String name, byte[] content) throws IOException {
        Files.createDirectories(Path.of(name).toAbsolutePath().getParent());
        Files.write(Path.of(name), content);
    }

    static void jar(String name, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(name)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }

    static void classPath() throws Exception {
        for (String name : List.of("Plugin.class", "/outside/Plugin.class", "/Plugin.class",
                     "../Resources.class", "absent", "/../../classes.version")) {
            Report.line(name, Plugin.class.getResource(name) != null,
                    read(Plugin.class.getResourceAsStream(name)) != null);
        }
        URL folder = Resources.class.getProtectionDomain().getCodeSource().getLocation();
        Report.line(new File(folder.toURI()).getName(),
                String.class.getProtectionDomain().getCodeSource(),
                ClassLoader.getSystemResource("Resources.class").equals(
                        new URL(folder, "Resources.class")),
                ClassLoader.getSystemResource("/Resources.class"));
        Class<?> gson =
                Class.forName("com.google.gson.Gson", false, Resources.class.getClassLoader());
        Report.line(gson.getResource("Gson.class"), ClassFiles.read(gson).length,
                gson.getProtectionDomain().getCodeSource().getLocation());
        Report.effect("null", () -> gson.getResource(null));
    }

    static URLClassLoader urlLoader() throws Exception {
        write("a folder+/shared.txt", bytes("from the folder"));
        write("a folder+/odd näme #%.txt", bytes("odd"));
        write("secret.txt", bytes("outside every entry"));
        write("broken.jar", bytes("no zip"));
        jar("main.jar", Map.of("META-INF/MANIFEST.MF", bytes("""
                        Manifest-Version: 1.0
                        Class-Path: extra.jar absent.jar main.jar
                        Implementation-Version: 1.0
                        Specification-Title: Plugins

                        Name: outside/
                        Implementation-Version: 2.0
                        """),
                "shared.txt", bytes("from main"), "in jar #.txt", bytes("spaced"),
                "outside/Plugin.class", ClassFiles.read(Plugin.class)));
        jar("extra.jar", Map.of("shared.txt", bytes("from extra"),
                "outside/Plugin$Second.class", ClassFiles.read(Plugin.Second.class)));
        URL[] urls = {url("absent.jar"), url("broken.jar"), url("main.jar"), url("a folder+")};
        return new URLClassLoader(urls, null);
    }

    static void urls() throws Exception {
        URLClassLoader loader = urlLoader();
        for (URL found : Collections.list(loader.getResources("shared.txt"))) {
            Report.line(shorten(found), read(found.openStream()));
        }
        for (String name : List.of("odd näme #%.txt", "in jar #.txt", "../secret.txt", "absent")) {
            Report.line(
                    name, read(loader.getResourceAsStream(name)), loader.resources(name).count());
        }
        Class<?> second = loader.loadClass("outside.Plugin$Second");
        ((Runnable) second.getConstructor().newInstance()).run();
        Report.line(shorten(second.getProtectionDomain().getCodeSource().getLocation()),
                second.getPackage(), second.getPackage().getImplementationVersion(),
                loader.getURLs().length);
        Report.message("absent", () -> loader.loadClass("outside.Guarded"));
        loader.close();
        Report.line(loader.getResource("shared.txt"), loader.loadClass("outside.Plugin").getName());
    }

    static ServiceLoader<Runnable> services(String folder, String... files) throws IOException {
        URL[] urls = new URL[files.length];
        for (int i = 0; i < files.length; i++) {
            write(folder + i + "/" + SERVICE, bytes(files[i]));
            urls[i] = url(folder + i);
        }
        return ServiceLoader.load(Runnable.class, new URLClassLoader(urls));
    }

    static void list(ServiceLoader<Runnable> services) throws IOException {
        for (Iterator<Runnable> each = services.iterator();;) {
            try {
                if (!each.hasNext()) {
                    return;
                }
                Report.line(each.next().getClass());
            } catch (ServiceConfigurationError e) {
                Report.line(shorten(e.getMessage()), e.getCause());
            }
        }
    }

    static void serviceLoaders() throws Exception {
        ServiceLoader<Runnable> sound = services("sound",
                "# comment\r\n\r\n \toutside.Plugin # why\routside.Plugin\n", "",
                "outside.Plugin$Second\noutside.Plugin");
        list(sound);
        Runnable first = sound.findFirst().get();
        Report.line(sound, first == sound.iterator().next(),
                sound.stream().map(ServiceLoader.Provider::type).toList());
        Iterator<Runnable> stale = sound.iterator();
        sound.reload();
        Report.line(first == sound.iterator().next(), Report.outcome(stale::hasNext));
        list(services("faulty", "no.Such\noutside.Plugin$Broken\noutside.Plugin$Demanding\n"
                + "outside.Guarded\noutside.Plugin", "\ntwo words", "9lives", "outside/Plugin"));
        Report.line(ServiceLoader.load(Cloneable.class).findFirst());
    }

    public static void main(String[] args) throws Exception {
        classPath();
        urls();
        serviceLoaders();
    }
}
