import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Opens file: and jar: URLs, and those of a handler of the program's own. */
public class Connections {
    public static void main(String[] args) throws IOException {
        Files.createDirectory(Path.of("a b"));
        URL file = Files.writeString(Path.of("a b/n%\u00E9.txt"), "plain").toUri().toURL();
        URLConnection connection = file.openConnection();
        Outcome.show("file", () -> Outcome.all(connection.getContentLength(),
                connection.getContentType(), connection.getInputStream().readAllBytes()));
        Outcome.show("folder", () ->
                new String(new URL(file, ".").openStream().readAllBytes(), StandardCharsets.UTF_8));
        Outcome.showType("missing", new URL(file, "none")::openStream);
        Outcome.show("same", () -> Outcome.all(file.equals(new URL(file.toString())),
                file.sameFile(new URL(file, "#part")), new URL("file:/a").hashCode()));
        Manifest manifest = new Manifest(
                new ByteArrayInputStream("Manifest-Version: 1.0\nKey: value\n".getBytes()));
        try (JarOutputStream out =
                new JarOutputStream(new FileOutputStream("a b/x.jar"), manifest)) {
            out.putNextEntry(new JarEntry("in/an entry"));
            out.write(Outcome.sample(999));
        }
        URL root = new URL("jar:" + new File("a b/x.jar").toURI() + "!/");
        URL entry = new URL(root, "in/an%20entry");
        Outcome.show("entry", () -> entry.openStream().readAllBytes());
        JarURLConnection jar = (JarURLConnection) entry.openConnection();
        Outcome.show("jar", () -> Outcome.all(jar.getEntryName(), jar.getContentLength(),
                jar.getMainAttributes().getValue("key"), jar.getJarFile().size()));
        Outcome.showType("no entry", new URL(entry, "/none")::openStream);
        Outcome.show("no name", root::openStream);
        for (String spec : new String[] {"jar:file:/x", "odd:x", "x", "file://[x]/"}) {
            Outcome.show(spec, () -> new URL(spec));
        }
        URL.setURLStreamHandlerFactory(protocol -> protocol.equals("echo") ? new Echo() : null);
        Outcome.show("own", () -> new URL("echo:abc").openStream().readAllBytes());
    }

    private static final class Echo extends URLStreamHandler {
        @Override
        protected URLConnection openConnection(URL location) {
            return new URLConnection(location) {
                @Override
                public void connect() {
                    connected = true;
                }

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(url.getPath().getBytes());
                }
            };
        }
    }
}
