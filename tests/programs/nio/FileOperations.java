import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Files: reading, writing, copying, links, attributes and walks, and how each of them fails. */
public class FileOperations {
    private static final Path TEXT = Path.of("a/text");
    private static final Path NONE = Path.of("none");

    public static void main(String[] args) throws IOException {
        Files.createDirectories(Path.of("a/b/c"));
        content();
        copying();
        attributes();
        walking();
    }

    private static void content() throws IOException {
        Files.write(TEXT, List.of("one", "\u20AC"));
        Files.writeString(TEXT, "three", StandardOpenOption.APPEND);
        Outcome.show("read", () -> Outcome.all(Files.readAllLines(TEXT), Files.readString(TEXT),
                Files.size(TEXT), Files.readAllBytes(TEXT)));
        try (Stream<String> lines = Files.lines(TEXT)) {
            Outcome.show("lines", lines::count);
        }
        Outcome.show("malformed", () -> Files.readAllLines(TEXT, StandardCharsets.US_ASCII));
        Outcome.show("unmappable",
                () -> Files.writeString(TEXT, "\u20AC", StandardCharsets.ISO_8859_1));
        Outcome.show("missing", () -> Files.readString(NONE));
        Outcome.show("folder", () -> Files.readAllBytes(Path.of("a")));
        Outcome.show("exists", () -> Files.write(TEXT, new byte[1], StandardOpenOption.CREATE_NEW));
        Outcome.show("file as folder", () -> Files.createDirectories(TEXT));
        Outcome.show("under a file", () -> Files.createFile(TEXT.resolve("x")));
        Outcome.show("options", () -> Files.newInputStream(TEXT, StandardOpenOption.WRITE));
        Outcome.attempt("not empty", () -> Files.delete(Path.of("a")));
        Outcome.show("delete", () -> Outcome.all(Files.deleteIfExists(NONE), Files.notExists(NONE),
                Files.deleteIfExists(Files.createTempFile(Path.of("a"), "t", null))));
    }

    private static void copying() throws IOException {
        Path copy = Path.of("a/b/copy");
        Path link = Files.createSymbolicLink(Path.of("a/link"), Path.of("text"));
        Files.setLastModifiedTime(TEXT, FileTime.fromMillis(86_400_001));
        Outcome.show("copy", () -> Outcome.all(Files.copy(link, copy,
                StandardCopyOption.COPY_ATTRIBUTES), Files.mismatch(TEXT, copy),
                Files.getLastModifiedTime(copy)));
        Outcome.show("again", () -> Files.copy(TEXT, copy));
        Outcome.show("onto itself",
                () -> Files.size(Files.copy(TEXT, TEXT, StandardCopyOption.REPLACE_EXISTING)));
        Outcome.show("from nothing",
                () -> Files.copy(NONE, copy, StandardCopyOption.REPLACE_EXISTING));
        Outcome.show("stream",
                () -> Outcome.all(Files.copy(new ByteArrayInputStream("one?".getBytes()), copy,
                StandardCopyOption.REPLACE_EXISTING), Files.mismatch(TEXT, copy)));
        Outcome.show("move onto", () -> Files.move(copy, TEXT));
        Outcome.show("move onto folder",
                () -> Files.move(TEXT, Path.of("a/b"), StandardCopyOption.REPLACE_EXISTING));
        Outcome.show("move",
                () -> Outcome.all(Files.move(copy, Path.of("a/b/c/moved")), Files.exists(copy)));
        Outcome.show("link", () -> Outcome.all(Files.readSymbolicLink(link),
                Files.isSameFile(link, TEXT), Files.isRegularFile(link, LinkOption.NOFOLLOW_LINKS),
                link.toRealPath().getFileName()));
        Outcome.show("not a link", () -> Files.readSymbolicLink(TEXT));
        Outcome.show("hard link",
                () -> Files.isSameFile(Files.createLink(Path.of("hard"), TEXT), TEXT));
    }

    private static void attributes() throws IOException {
        BasicFileAttributes basic = Files.readAttributes(TEXT, BasicFileAttributes.class);
        Outcome.show("basic", () -> Outcome.all(basic.size(), basic.isRegularFile(),
                basic.isOther(), basic.lastModifiedTime()));
        Outcome.show("by name",
                () -> Outcome.all(new TreeMap<>(Files.readAttributes(TEXT,
                "basic:size,isDirectory")),
                new TreeSet<>(Files.readAttributes(TEXT, "*").keySet())));
        Outcome.show("unknown", () -> Files.getAttribute(TEXT, "colour"));
        Set<PosixFilePermission> rights = PosixFilePermissions.fromString("rwx------");
        Path own = Files.createFile(Path.of("own"), PosixFilePermissions.asFileAttribute(rights));
        Outcome.show("rights", () -> Outcome.all(PosixFilePermissions.toString(
                Files.getPosixFilePermissions(own)), Files.isExecutable(own)));
        Outcome.show("no rights",
                () -> Files.isExecutable(Files.setPosixFilePermissions(own, Set.of())));
        Outcome.show("bad rights", () -> PosixFilePermissions.fromString("rwxrwxrwz"));
    }

    private static void walking() throws IOException {
        Path top = Path.of("a");
        Outcome.show("walk", () -> Files.walk(top).sorted().toArray());
        Outcome.show("shallow", () -> Files.walk(top, 1).sorted().toArray());
        Outcome.show("find",
                () -> Files.find(top, 9, (path, found) -> found.isSymbolicLink()).toArray());
        Outcome.show("list a file", () -> Files.list(TEXT));
        Outcome.show("walk nothing", () -> Files.walk(NONE));
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(top, "t*")) {
            entries.forEach(System.out::println);
            Outcome.show("twice", entries::iterator);
        }
        Files.createSymbolicLink(Path.of("a/b/up"), Path.of(".."));
        Outcome.show("loop", () -> Files.walk(top, FileVisitOption.FOLLOW_LINKS).count());
        Files.walkFileTree(top, new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes found) {
                return folder.endsWith("c") ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes found)
                    throws IOException {
                Files.delete(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, IOException failure) {
                System.out.println("left " + folder);
                return FileVisitResult.CONTINUE;
            }
        });
        Outcome.show("what remains", () -> Files.walk(top).sorted().toArray());
    }
}
