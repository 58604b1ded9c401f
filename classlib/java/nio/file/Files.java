package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import takt.internal.FileCalls;
import takt.internal.FileStatus;
import takt.internal.LocalFiles;
import takt.internal.PathNames;
import takt.internal.Streaming;
import takt.internal.Volume;

/** Operations on the files of the local file system. */
public final class Files {
    private Files() {}

    private static String name(Path path) {
        return LocalFiles.name(path);
    }

    private static Path checked(int result, Path path) throws IOException {
        LocalFiles.check(result, path, null);
        return path;
    }

    private static FileStatus peek(Path path, LinkOption[] options) {
        return new FileStatus(name(path), LocalFiles.follows(options));
    }

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        for (OpenOption option : options) {
            if (option == StandardOpenOption.APPEND || option == StandardOpenOption.WRITE) {
                throw new UnsupportedOperationException("'" + option + "' not allowed");
            }
        }
        return Channels.newInputStream(FileChannel.open(path, options));
    }

    public static OutputStream newOutputStream(Path path, OpenOption... options)
            throws IOException {
        Set<OpenOption> all = new HashSet<>(Arrays.asList(options));
        if (all.contains(StandardOpenOption.READ)) {
            throw new IllegalArgumentException("READ not allowed");
        }
        if (all.isEmpty()) {
            all.add(StandardOpenOption.CREATE);
            all.add(StandardOpenOption.TRUNCATE_EXISTING);
        }
        all.add(StandardOpenOption.WRITE);
        return Channels.newOutputStream(FileChannel.open(path, all));
    }

    public static SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options,
            FileAttribute<?>... attributes) throws IOException {
        return FileChannel.open(path, options, attributes);
    }

    public static SeekableByteChannel newByteChannel(Path path, OpenOption... options)
            throws IOException {
        return FileChannel.open(path, options);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory) throws IOException {
        return new Listing(directory, entry -> true);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory, String glob)
            throws IOException {
        PathMatcher matcher = directory.getFileSystem().getPathMatcher("glob:".concat(glob));
        return new Listing(directory, entry -> matcher.matches(entry.getFileName()));
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory,
            DirectoryStream.Filter<? super Path> filter) throws IOException {
        return new Listing(directory, filter);
    }

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        return checked(FileCalls.createFile(name(path), LocalFiles.permissions(attributes, 0666)),
                path);
    }

    public static Path createDirectory(Path path, FileAttribute<?>... attributes)
            throws IOException {
        return checked(FileCalls.createFolder(name(path), LocalFiles.permissions(attributes, 0777)),
                path);
    }

    public static Path createDirectories(Path path, FileAttribute<?>... attributes)
            throws IOException {
        int permissions = LocalFiles.permissions(attributes, 0777);
        int result = FileCalls.createFolder(name(path), permissions);
        Path parent = path.toAbsolutePath().getParent();
        if (FileCalls.kind(result) == FileCalls.NOT_FOUND && parent != null) {
            createDirectories(parent, attributes);
            result = FileCalls.createFolder(name(path), permissions);
            return checked(isDirectory(path) ? 0 : result, path.toAbsolutePath());
        }
        return isDirectory(path) ? path : checked(result, path);
    }

    private static Path createTemporary(Path directory, String prefix, String suffix,
            boolean isFolder, FileAttribute<?>[] attributes) throws IOException {
        int permissions = LocalFiles.permissions(attributes, isFolder ? 0700 : 0600);
        while (true) {
            Path fileName = Path.of((prefix == null ? "" : prefix) + PathNames.randomPart()
                    + (suffix == null ? ".tmp" : suffix));
            if (fileName.getParent() != null) {
                throw new IllegalArgumentException("Invalid prefix or suffix");
            }
            Path path = directory.resolve(fileName);
            int result = isFolder ? FileCalls.createFolder(name(path), permissions)
                    : FileCalls.createFile(name(path), permissions);
            if (FileCalls.kind(result) != FileCalls.EXISTS) {
                return checked(result, path);
            }
        }
    }

    private static Path temporaryDirectory() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    public static Path createTempFile(Path directory, String prefix, String suffix,
            FileAttribute<?>... attributes) throws IOException {
        return createTemporary(directory, prefix, suffix, false, attributes);
    }

    public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes)
            throws IOException {
        return createTempFile(temporaryDirectory(), prefix, suffix, attributes);
    }

    public static Path createTempDirectory(Path directory, String prefix,
            FileAttribute<?>... attributes) throws IOException {
        return createTemporary(directory, prefix, "", true, attributes);
    }

    public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes)
            throws IOException {
        return createTempDirectory(temporaryDirectory(), prefix, attributes);
    }

    public static Path createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes)
            throws IOException {
        if (attributes.length > 0) {
            throw new UnsupportedOperationException("A symbolic link takes no initial attributes");
        }
        return checked(FileCalls.link(name(target), name(link), true), link);
    }

    public static Path createLink(Path link, Path existing) throws IOException {
        LocalFiles.check(FileCalls.link(name(existing), name(link), false), link, existing);
        return link;
    }

    public static void delete(Path path) throws IOException {
        checked(FileCalls.remove(name(path)), path);
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        int result = FileCalls.remove(name(path));
        checked(FileCalls.kind(result) == FileCalls.NOT_FOUND ? 0 : result, path);
        return result == 0;
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        LocalFiles.copy(source, target, options);
        return target;
    }

    public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
        Objects.requireNonNull(in);
        for (CopyOption option : options) {
            if (Objects.requireNonNull(option) != StandardCopyOption.REPLACE_EXISTING) {
                throw new UnsupportedOperationException(option + " not supported");
            }
        }
        if (options.length > 0) {
            deleteIfExists(target);
        }
        try (OutputStream out = newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            return in.transferTo(out);
        }
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        try (InputStream in = newInputStream(source)) {
            return in.transferTo(out);
        }
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        LocalFiles.move(source, target, options);
        return target;
    }

    public static Path readSymbolicLink(Path link) throws IOException {
        return LocalFiles.readLink(link);
    }

    public static boolean isSameFile(Path first, Path second) throws IOException {
        return first.equals(second) || LocalFiles.status(first, true).key()
                .equals(LocalFiles.status(second, true).key());
    }

    public static long mismatch(Path first, Path second) throws IOException {
        if (isSameFile(first, second)) {
            return -1;
        }
        byte[] left = new byte[Streaming.bufferSize()];
        byte[] right = new byte[left.length];
        try (InputStream one = newInputStream(first);
                InputStream other = newInputStream(second)) {
            for (long done = 0;; done += left.length) {
                int count = one.readNBytes(left, 0, left.length);
                int at = Arrays.mismatch(left, 0, count, right, 0,
                        other.readNBytes(right, 0, right.length));
                if (at >= 0 || count < left.length) {
                    return at < 0 ? -1 : done + at;
                }
            }
        }
    }

    public static boolean isHidden(Path path) throws IOException {
        return new File(path.toString()).isHidden();
    }

    public static String probeContentType(Path path) throws IOException {
        return URLConnection.guessContentTypeFromName(path.toString());
    }

    public static <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type,
            LinkOption... options) {
        String name = type == PosixFileAttributeView.class ? "posix"
                : type == FileOwnerAttributeView.class ? "owner" : "basic";
        FileAttributeView view = new LocalView(name, path, options);
        return type.isInstance(view) ? type.cast(view) : null;
    }

    public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type,
            LinkOption... options) throws IOException {
        if (!type.isAssignableFrom(LocalAttributes.class)) {
            throw new UnsupportedOperationException(type.getName());
        }
        return type.cast(new LocalAttributes(path, LocalFiles.follows(options)));
    }

    public static Map<String, Object> readAttributes(Path path, String attributes,
            LinkOption... options) throws IOException {
        List<String> known = LocalAttributes.namesIn(LocalAttributes.viewOf(attributes));
        return new LocalAttributes(path, LocalFiles.follows(options))
                .select(known, LocalAttributes.withoutView(attributes));
    }

    public static Object getAttribute(Path path, String attribute, LinkOption... options)
            throws IOException {
        if (attribute.contains("*") || attribute.contains(",")) {
            throw new IllegalArgumentException(attribute);
        }
        return readAttributes(path, attribute, options).get(LocalAttributes.withoutView(attribute));
    }

    public static Path setAttribute(Path path, String attribute, Object value,
            LinkOption... options) throws IOException {
        new LocalView(LocalAttributes.viewOf(attribute), path, options)
                .set(LocalAttributes.withoutView(attribute), value);
        return path;
    }

    public static UserPrincipal getOwner(Path path, LinkOption... options) throws IOException {
        return new LocalView("owner", path, options).getOwner();
    }

    public static Path setOwner(Path path, UserPrincipal owner) throws IOException {
        new LocalView("owner", path).setOwner(owner);
        return path;
    }

    public static FileStore getFileStore(Path path) throws IOException {
        return Volume.holding(path);
    }

    public static Set<PosixFilePermission> getPosixFilePermissions(Path path,
            LinkOption... options) throws IOException {
        return new LocalAttributes(path, LocalFiles.follows(options)).permissions();
    }

    public static Path setPosixFilePermissions(Path path, Set<PosixFilePermission> permissions)
            throws IOException {
        return checked(FileCalls.setPermissions(name(path), LocalFiles.bitsOf(permissions)), path);
    }

    public static boolean isSymbolicLink(Path path) {
        return new FileStatus(name(path), false).isLink();
    }

    public static boolean isDirectory(Path path, LinkOption... options) {
        return peek(path, options).isFolder();
    }

    public static boolean isRegularFile(Path path, LinkOption... options) {
        return peek(path, options).isFile();
    }

    public static boolean exists(Path path, LinkOption... options) {
        return peek(path, options).exists();
    }

    public static boolean notExists(Path path, LinkOption... options) {
        return FileCalls.kind(peek(path, options).error) == FileCalls.NOT_FOUND;
    }

    public static boolean isReadable(Path path) {
        return FileCalls.access(name(path), FileCalls.MAY_READ) == 0;
    }

    public static boolean isWritable(Path path) {
        return FileCalls.access(name(path), FileCalls.MAY_WRITE) == 0;
    }

    public static boolean isExecutable(Path path) {
        return FileCalls.access(name(path), FileCalls.MAY_EXECUTE) == 0;
    }

    public static FileTime getLastModifiedTime(Path path, LinkOption... options)
            throws IOException {
        return new LocalAttributes(path, LocalFiles.follows(options)).lastModifiedTime();
    }

    public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
        return setAttribute(path, "lastModifiedTime", Objects.requireNonNull(time));
    }

    public static long size(Path path) throws IOException {
        return LocalFiles.status(path, true).size();
    }

    public static Path walkFileTree(Path start, Set<FileVisitOption> options, int maxDepth,
            FileVisitor<? super Path> visitor) throws IOException {
        new TreeWalk(start, maxDepth, options).visit(visitor);
        return start;
    }

    public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor)
            throws IOException {
        return walkFileTree(start, Set.of(), Integer.MAX_VALUE, visitor);
    }

    public static Stream<Path> list(Path directory) throws IOException {
        return LocalFiles.list(directory).stream();
    }

    public static Stream<Path> walk(Path start, int maxDepth, FileVisitOption... options)
            throws IOException {
        return find(start, maxDepth, (path, attributes) -> true, options);
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE, options);
    }

    public static Stream<Path> find(Path start, int maxDepth,
            BiPredicate<Path, BasicFileAttributes> matcher, FileVisitOption... options)
            throws IOException {
        return new TreeWalk(start, maxDepth, List.of(options)).stream(matcher);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        CharsetDecoder strict = charset.newDecoder();
        return new BufferedReader(new InputStreamReader(newInputStream(path), strict));
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, StandardCharsets.UTF_8);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset,
            OpenOption... options) throws IOException {
        CharsetEncoder strict = charset.newEncoder();
        return new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), strict));
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options)
            throws IOException {
        return newBufferedWriter(path, StandardCharsets.UTF_8, options);
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = newInputStream(path)) {
            return in.readAllBytes();
        }
    }

    public static String readString(Path path) throws IOException {
        return readString(path, StandardCharsets.UTF_8);
    }

    public static String readString(Path path, Charset charset) throws IOException {
        return charset.newDecoder().decode(ByteBuffer.wrap(readAllBytes(path))).toString();
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        try (BufferedReader reader = newBufferedReader(path, charset)) {
            List<String> lines = new ArrayList<>();
            for (String line; (line = reader.readLine()) != null;) {
                lines.add(line);
            }
            return lines;
        }
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, StandardCharsets.UTF_8);
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        BufferedReader reader = newBufferedReader(path, charset);
        return reader.lines().onClose(() -> {
            try {
                reader.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    public static Stream<String> lines(Path path) throws IOException {
        return lines(path, StandardCharsets.UTF_8);
    }

    private static Path write(Path path, byte[] bytes, int length, OpenOption[] options)
            throws IOException {
        try (OutputStream out = newOutputStream(path, options)) {
            out.write(bytes, 0, length);
        }
        return path;
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        return write(path, bytes, bytes.length, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset,
            OpenOption... options) throws IOException {
        Objects.requireNonNull(lines);
        try (BufferedWriter writer = newBufferedWriter(path, charset, options)) {
            for (CharSequence line : lines) {
                writer.append(line);
                writer.newLine();
            }
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines,
            OpenOption... options) throws IOException {
        return write(path, lines, StandardCharsets.UTF_8, options);
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options)
            throws IOException {
        return writeString(path, text, StandardCharsets.UTF_8, options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset,
            OpenOption... options) throws IOException {
        ByteBuffer bytes = charset.newEncoder()
                .encode(CharBuffer.wrap(text.toString().toCharArray()));
        return write(path, bytes.array(), bytes.limit(), options);
    }
}
