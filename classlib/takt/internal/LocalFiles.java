package takt.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The file operations of java.nio.file that need options read and errors translated. */
public final class LocalFiles {
    private LocalFiles() {}

    public static String name(Path path) {
        return LocalPath.systemName(path);
    }

    public static boolean follows(LinkOption[] options) {
        for (LinkOption option : options) {
            Objects.requireNonNull(option);
        }
        return options.length == 0;
    }

    /** Throws the exception for an error; {@code other} is the second file involved, or null. */
    public static void check(int result, Path path, Path other) throws IOException {
        if (result >= 0) {
            return;
        }
        String first = path.toString();
        String second = other == null ? null : other.toString();
        throw switch (FileCalls.kind(result)) {
            case FileCalls.NOT_FOUND -> new NoSuchFileException(first, second, null);
            case FileCalls.EXISTS -> new FileAlreadyExistsException(first, second, null);
            case FileCalls.DENIED -> new AccessDeniedException(first, second, null);
            case FileCalls.NOT_EMPTY ->
                    new DirectoryNotEmptyException(other == null ? first : second);
            default -> new FileSystemException(first, second, FileCalls.errorText(result));
        };
    }

    public static FileStatus status(Path path, boolean followLinks) throws IOException {
        FileStatus status = new FileStatus(name(path), followLinks);
        check(status.error, path, null);
        return status;
    }

    public static int bitsOf(Set<?> permissions) {
        int bits = 0;
        for (Object permission : permissions) {
            bits |= 0400 >> ((PosixFilePermission) permission).ordinal();
        }
        return bits;
    }

    /** The permissions of a new file. */
    public static int permissions(FileAttribute<?>[] attributes, int usual) {
        int bits = usual;
        for (FileAttribute<?> attribute : attributes) {
            if (!attribute.name().equals("posix:permissions")
                    && !attribute.name().equals("unix:permissions")) {
                throw new UnsupportedOperationException(
                        "'" + attribute.name() + "' not supported as initial attribute");
            }
            bits = bitsOf((Set<?>) attribute.value());
        }
        return bits;
    }

    private static int flagsOf(OpenOption option) {
        if (Objects.requireNonNull(option) == LinkOption.NOFOLLOW_LINKS) {
            return FileCalls.NO_FOLLOW;
        }
        if (!(option instanceof StandardOpenOption standard)) {
            throw new UnsupportedOperationException(option + " not supported");
        }
        return switch (standard) {
            case READ -> FileCalls.READ;
            case WRITE -> FileCalls.WRITE;
            case APPEND -> FileCalls.WRITE | FileCalls.APPEND;
            case TRUNCATE_EXISTING -> FileCalls.TRUNCATE;
            case CREATE -> FileCalls.CREATE;
            case CREATE_NEW -> FileCalls.CREATE | FileCalls.EXCLUSIVE;
            case SYNC, DSYNC -> FileCalls.SYNC;
            case DELETE_ON_CLOSE, SPARSE -> 0;
        };
    }

    public static OpenFile open(Path path, Set<? extends OpenOption> options,
            FileAttribute<?>[] attributes) throws IOException {
        int flags = 0;
        for (OpenOption option : options) {
            flags |= flagsOf(option);
        }
        if ((flags & FileCalls.WRITE) == 0) {
            flags = FileCalls.READ | flags & FileCalls.NO_FOLLOW;
        }
        if ((flags & FileCalls.APPEND) != 0
                && (flags & (FileCalls.READ | FileCalls.TRUNCATE)) != 0) {
            throw new IllegalArgumentException(((flags & FileCalls.READ) != 0 ? "READ + APPEND"
                    : "APPEND + TRUNCATE_EXISTING") + " not allowed");
        }
        OpenFile file = open(path, flags, permissions(attributes, 0666));
        if (options.contains(StandardOpenOption.DELETE_ON_CLOSE)) {
            // An open file outlives its name.
            FileCalls.remove(name(path));
        }
        return file;
    }

    private static OpenFile open(Path path, int flags, int permissions) throws IOException {
        OpenFile file = new OpenFile();
        check(file.open(name(path), flags, permissions), path, null);
        return file;
    }

    public static List<Path> list(Path directory) throws IOException {
        List<String> names = new ArrayList<>();
        int result = FileCalls.list(name(directory), names);
        if (FileCalls.kind(result) == FileCalls.NOT_FOLDER) {
            throw new NotDirectoryException(directory.toString());
        }
        check(result, directory, null);
        List<Path> entries = new ArrayList<>(names.size());
        for (String name : names) {
            entries.add(directory.resolve(new LocalPath(name)));
        }
        return entries;
    }

    public static Path readLink(Path link) throws IOException {
        String[] target = new String[1];
        int result = FileCalls.readLink(name(link), target);
        if (FileCalls.kind(result) == FileCalls.INVALID) {
            throw new NotLinkException(link.toString());
        }
        check(result, link, null);
        return Path.of(target[0]);
    }

    private static List<CopyOption> copyOptions(CopyOption[] options, CopyOption unsupported) {
        for (CopyOption option : options) {
            boolean known = Objects.requireNonNull(option) instanceof StandardCopyOption
                    || option instanceof LinkOption;
            if (!known || option == unsupported) {
                throw new UnsupportedOperationException("Unsupported option: " + option);
            }
        }
        return Arrays.asList(options);
    }

    /** Returns false if the target is the source itself. Throws if it may not be replaced. */
    private static boolean checkTarget(FileStatus source, FileStatus existing, Path target,
            List<CopyOption> options) throws IOException {
        if (existing.exists() && existing.key().equals(source.key())) {
            return false;
        }
        if (existing.exists() && !options.contains(StandardCopyOption.REPLACE_EXISTING)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        return true;
    }

    public static void copy(Path source, Path target, CopyOption[] given) throws IOException {
        List<CopyOption> options = copyOptions(given, StandardCopyOption.ATOMIC_MOVE);
        FileStatus status = status(source, !options.contains(LinkOption.NOFOLLOW_LINKS));
        FileStatus existing = new FileStatus(name(target), false);
        if (!checkTarget(status, existing, target, options)) {
            return;
        }
        if (status.isFolder() || status.isLink()) {
            String link = status.isLink() ? readLink(source).toString() : null;
            check(existing.exists() ? FileCalls.remove(name(target)) : 0, target, null);
            check(link != null ? FileCalls.link(link, name(target), true)
                    : FileCalls.createFolder(name(target), status.permissions()), target, null);
        } else {
            copyContent(source, target, status.permissions(), existing.exists());
        }
        if (options.contains(StandardCopyOption.COPY_ATTRIBUTES) && !status.isLink()) {
            check(FileCalls.setPermissions(name(target), status.permissions()), target, null);
            check(status.storeTimes(name(target), true), target, null);
        }
    }

    /** The old target goes only once the source is open, and a copy that fails is removed. */
    private static void copyContent(Path source, Path target, int permissions, boolean replace)
            throws IOException {
        byte[] chunk = new byte[Streaming.bufferSize()];
        OpenFile in = open(source, FileCalls.READ, 0);
        try {
            check(replace ? FileCalls.remove(name(target)) : 0, target, null);
            OpenFile out = open(target, FileCalls.WRITE | FileCalls.CREATE | FileCalls.EXCLUSIVE,
                    permissions);
            try {
                for (int count; (count = in.read(chunk, 0, chunk.length, FileCalls.CURRENT)) > 0;) {
                    out.write(chunk, 0, count, FileCalls.CURRENT);
                }
            } catch (IOException failure) {
                FileCalls.remove(name(target));
                throw failure;
            } finally {
                out.close();
            }
        } finally {
            in.close();
        }
    }

    public static void move(Path source, Path target, CopyOption[] given) throws IOException {
        List<CopyOption> options = copyOptions(given, StandardCopyOption.COPY_ATTRIBUTES);
        boolean atomic = options.contains(StandardCopyOption.ATOMIC_MOVE);
        if (!atomic) {
            FileStatus status = status(source, false);
            FileStatus existing = new FileStatus(name(target), false);
            if (!checkTarget(status, existing, target, options)) {
                return;
            }
            // Renaming replaces like with like by itself, and then loses nothing if it fails.
            if (existing.exists() && existing.isFolder() != status.isFolder()) {
                check(FileCalls.remove(name(target)), target, null);
            }
        }
        int result = FileCalls.rename(name(source), name(target));
        if (FileCalls.kind(result) != FileCalls.OTHER_DEVICE) {
            check(result, source, target);
        } else if (atomic) {
            throw new AtomicMoveNotSupportedException(source.toString(), target.toString(),
                    FileCalls.errorText(result));
        } else if (status(source, false).isFolder() && !list(source).isEmpty()) {
            throw new DirectoryNotEmptyException(source.toString());
        } else {
            copy(source, target, new CopyOption[] {LinkOption.NOFOLLOW_LINKS,
                    StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING});
            check(FileCalls.remove(name(source)), source, null);
        }
    }
}
