// jars: junit4.jar
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Writes archives byte for byte as OpenJDK does, and reads them and a real jar back. */
public class Archives {
    public static void main(String[] args) throws IOException {
        byte[] archive = write();
        Outcome.show("archive", () -> archive);
        Outcome.show("stream", () -> readStream(archive));
        Outcome.show("file", () -> readFile(archive));
        ByteArrayOutputStream padded = new ByteArrayOutputStream();
        padded.write(Outcome.sample(77));
        padded.write(archive);
        padded.write(new byte[3000]);
        Outcome.show("padded", () -> readFile(padded.toByteArray()));
        Outcome.show("empty", () -> readFile(new byte[0]));
        Outcome.show("cut file", () -> readFile(Arrays.copyOf(archive, archive.length - 30)));
        Outcome.show("cut stream", () -> readStream(Arrays.copyOf(archive, 200)));
        Outcome.show("missing", () -> new ZipFile("none.zip"));
        damage(archive);
        complaints();
        for (long millis =
                315_532_800_000L; millis < 4_100_000_000_000L; millis += 9_876_543_211L) {
            ZipEntry entry = new ZipEntry("");
            entry.setTime(millis);
            Outcome.note("time", entry::getTime);
        }
        Outcome.endBatch("times");
        try (JarFile jar = new JarFile(System.getProperty("java.class.path").split(":")[1])) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                Outcome.note(entry.getName(),
                        () -> describe(entry, jar.getInputStream(entry).skip(Long.MAX_VALUE)));
            }
            Outcome.note("manifest", () -> jar.getManifest().getMainAttributes().entrySet());
            Outcome.endBatch("real jar");
        }
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(951_827_696_000L);
        return entry;
    }

    private static byte[] write() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setComment("the archive");
            out.putNextEntry(entry("folder/\u00E9"));
            out.write(Outcome.sample(2000));
            out.putNextEntry(entry("folder/").setLastModifiedTime(FileTime.fromMillis(5000))
                    .setCreationTime(FileTime.fromMillis(1000)));
            ZipEntry stored = entry("stored");
            stored.setMethod(ZipEntry.STORED);
            stored.setSize(1);
            stored.setCrc(0xE8B7BE43L);
            stored.setComment("one letter");
            stored.setExtra(new byte[] {9, 9, 1, 0, 7});
            out.putNextEntry(stored);
            out.write('a');
        }
        return bytes.toByteArray();
    }

    private static String describe(ZipEntry entry, long content) {
        return Arrays.deepToString(Outcome.all(entry, entry.getMethod(), entry.getSize(),
                entry.getCompressedSize(), entry.getCrc(), entry.getTime(), entry.getCreationTime(),
                entry.getComment(), entry.getExtra(), content));
    }

    private static List<String> readStream(byte[] archive) throws IOException {
        List<String> entries = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(Outcome.trickle(archive, 300))) {
            for (ZipEntry entry; (entry = in.getNextEntry()) != null;) {
                entries.add(describe(entry, Arrays.hashCode(in.readAllBytes())));
            }
        }
        return entries;
    }

    private static List<String> readFile(byte[] archive) throws IOException {
        List<String> entries = new ArrayList<>();
        try (ZipFile zip = new ZipFile(Files.write(Path.of("test.zip"), archive).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.add(describe(entry,
                        Arrays.hashCode(zip.getInputStream(entry).readAllBytes())));
            }
            entries.add(zip.getComment() + zip.getEntry("folder") + zip.getEntry("none")
                    + zip.stream().count());
        }
        return entries;
    }

    /** Whatever byte of the directory is damaged, the only failure is an IOException. */
    private static void damage(byte[] archive) {
        for (int at = archive.length - 230; at < archive.length; at++) {
            byte[] damaged = archive.clone();
            damaged[at] ^= 0x15;
            try {
                readFile(damaged);
            } catch (IOException expected) {
                continue;
            }
        }
        System.out.println("damage is reported");
    }

    private static void complaints() throws IOException {
        ZipOutputStream out = new ZipOutputStream(new ByteArrayOutputStream());
        Outcome.attempt("no entry", () -> out.write(1));
        out.putNextEntry(entry("a"));
        Outcome.attempt("duplicate", () -> out.putNextEntry(entry("a")));
        ZipEntry stored = entry("b");
        stored.setMethod(ZipEntry.STORED);
        Outcome.attempt("no size", () -> out.putNextEntry(stored));
        stored.setSize(0);
        stored.setCrc(1);
        out.putNextEntry(stored);
        Outcome.attempt("wrong sum", out::closeEntry);
        ZipFile closed = new ZipFile(Files.write(Path.of("test.zip"), write()).toFile());
        closed.close();
        Outcome.show("closed", closed::size);
    }
}
