// jars: commons-compress.jar commons-io.jar xz.jar
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ArchiveOutputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReversedLinesFileReader;

/** Debian's Commons IO and Commons Compress: a tree of files is copied, packed and read back. */
public class CommonsCompress {
    static void compress(String format, byte[] text) throws Exception {
        CompressorStreamFactory factory = new CompressorStreamFactory();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = factory.createCompressorOutputStream(format, bytes)) {
            out.write(text);
        }
        Fingerprint.print(format, bytes.toByteArray());
        InputStream packed = new ByteArrayInputStream(bytes.toByteArray());
        try (InputStream in = factory.createCompressorInputStream(packed)) {
            System.out.println("restored: " + Arrays.equals(IOUtils.toByteArray(in), text));
        }
    }

    static void archive(String format, List<File> files) throws Exception {
        ArchiveStreamFactory factory = new ArchiveStreamFactory();
        File archive = new File("tree." + format);
        try (ArchiveOutputStream out =
                factory.createArchiveOutputStream(format, FileUtils.openOutputStream(archive))) {
            for (File file : files) {
                Files.setLastModifiedTime(file.toPath(), FileTime.fromMillis(1_600_000_000_000L));
                out.putArchiveEntry(out.createArchiveEntry(file, file.getName()));
                FileUtils.copyFile(file, out);
                out.closeArchiveEntry();
            }
        }
        InputStream packed = IOUtils.buffer(FileUtils.openInputStream(archive));
        try (ArchiveInputStream in = factory.createArchiveInputStream(packed)) {
            for (ArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Fingerprint.print(format + " " + entry.getName() + " "
                        + entry.getLastModifiedDate().toInstant(), IOUtils.toByteArray(in));
            }
        }
    }

    public static void main(String[] args) throws Exception {
        byte[] text = FileUtils.readFileToByteArray(new File("/usr/share/common-licenses/BSD"));
        for (String format : List.of("bzip2", "gz", "deflate", "lz4-framed", "snappy-framed")) {
            compress(format, text);
        }

        File tree = new File("tree");
        File copy = new File("copy");
        FileUtils.writeByteArrayToFile(new File(tree, "legal/bsd.txt"), text);
        FileUtils.writeLines(new File(tree, "notes.txt"), "UTF-8", List.of("one", "zw\u00f6lf"));
        FileUtils.touch(new File(tree, "empty.bin"));
        FileUtils.copyDirectory(tree, copy);
        FileUtils.deleteDirectory(tree);
        System.out.println(tree.exists() + " " + FileUtils.sizeOfDirectory(copy));
        try (ReversedLinesFileReader lines =
                new ReversedLinesFileReader(new File(copy, "notes.txt"), StandardCharsets.UTF_8)) {
            System.out.println(lines.readLines(2));
        }

        List<File> files = FileUtils.listFiles(copy, new String[] {"txt"}, true).stream().sorted()
                .toList();
        for (String format : List.of("tar", "zip", "cpio", "ar")) {
            archive(format, files);
        }
        try (ZipFile zip = new ZipFile("tree.zip")) {
            InputStream notes = zip.getInputStream(zip.getEntry("notes.txt"));
            System.out.println(IOUtils.readLines(notes, StandardCharsets.UTF_8));
        }
    }
}
