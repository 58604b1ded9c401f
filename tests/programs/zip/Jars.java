import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;

/** Manifests, jar streams and multi-release jars. */
public class Jars {
    private static Manifest parse(String text) throws IOException {
        return new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String print(Manifest manifest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toString("ISO-8859-1");
    }

    public static void main(String[] args) throws IOException {
        String[] texts = {"A: 1\nManifest-Version: 1.0\rB: x\r\n y\n\n\nName: n\n ame\nC: \n",
                "Manifest-Version: 1\nUnfinished: line", "A: 1\n", "A:1\n", " A: 1\n",
                "A: 1\n\nB: 2\n", "A b: 1\n"};
        for (String text : texts) {
            Outcome.show("manifest", () -> print(parse(text)));
        }
        Manifest manifest =
                parse("Manifest-Version: 1.0\nMulti-Release: true\n\nName: file\nSealed: true\n");
        manifest.getMainAttributes().putValue("Long", "\u20AC".repeat(60));
        Outcome.show("long lines", () -> Outcome.all(print(manifest),
                manifest.clone().equals(manifest), new Attributes.Name("a-B").hashCode()));
        try (JarOutputStream out =
                new JarOutputStream(new FileOutputStream("test.jar"), manifest)) {
            for (String name : new String[] {"file", "META-INF/versions/9/file",
                    "META-INF/versions/99/file", "META-INF/versions/11/new"}) {
                out.putNextEntry(new JarEntry(name));
                out.write(name.getBytes());
            }
        }
        try (JarInputStream in = new JarInputStream(new FileInputStream("test.jar"))) {
            Outcome.show("stream", () -> Outcome.all(in.getManifest().equals(manifest), in.read(),
                    in.getNextJarEntry().getAttributes().entrySet(), in.readAllBytes()));
        }
        for (Runtime.Version version : List.of(JarFile.baseVersion(), JarFile.runtimeVersion())) {
            try (JarFile jar =
                    new JarFile(new File("test.jar"), true, ZipFile.OPEN_READ, version)) {
                JarEntry entry = jar.getJarEntry("file");
                Outcome.show("version " + jar.getVersion(), () ->
                        Outcome.all(entry, entry.getRealName(),
                        new String(jar.getInputStream(entry).readAllBytes()),
                        jar.versionedStream().toArray(),
                        jar.getEntry(JarFile.MANIFEST_NAME).getExtra()));
            }
        }
    }
}
