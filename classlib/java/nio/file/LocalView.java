package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.Objects;
import java.util.Set;
import takt.internal.Accounts;
import takt.internal.FileCalls;
import takt.internal.FileStatus;
import takt.internal.LocalFiles;

/** Reads and changes a file's attributes. It serves as the basic, owner and POSIX view. */
final class LocalView implements PosixFileAttributeView {
    private static final int UNCHANGED = -1;

    private final String name;
    private final Path path;
    private final boolean followLinks;

    LocalView(String name, Path path, LinkOption... options) {
        this.name = name;
        this.path = Objects.requireNonNull(path);
        followLinks = LocalFiles.follows(options);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public PosixFileAttributes readAttributes() throws IOException {
        return new LocalAttributes(path, followLinks);
    }

    @Override
    public void setTimes(FileTime modified, FileTime accessed, FileTime created)
            throws IOException {
        FileStatus status = LocalFiles.status(path, followLinks);
        setTime(status, FileStatus.MODIFIED, modified);
        setTime(status, FileStatus.ACCESSED, accessed);
        LocalFiles.check(status.storeTimes(LocalFiles.name(path), followLinks), path, null);
    }

    private static void setTime(FileStatus status, int which, FileTime time) {
        if (time != null) {
            status.setTime(which, time.toInstant().getEpochSecond(), time.toInstant().getNano());
        }
    }

    @Override
    public void setPermissions(Set<PosixFilePermission> permissions) throws IOException {
        // The system call would change the link's target.
        if (!followLinks && Files.isSymbolicLink(path)) {
            throw new FileSystemException(path.toString(), null, "A link has no permissions");
        }
        Files.setPosixFilePermissions(path, permissions);
    }

    @Override
    public UserPrincipal getOwner() throws IOException {
        return readAttributes().owner();
    }

    @Override
    public void setOwner(UserPrincipal owner) throws IOException {
        if (owner instanceof GroupPrincipal) {
            throw new IOException("'owner' parameter can't be a group");
        }
        handOver(Accounts.numberOf(owner), UNCHANGED);
    }

    @Override
    public void setGroup(GroupPrincipal group) throws IOException {
        handOver(UNCHANGED, Accounts.numberOf(group));
    }

    private void handOver(int user, int group) throws IOException {
        int result = FileCalls.setOwner(LocalFiles.name(path), followLinks, user, group);
        LocalFiles.check(result, path, null);
    }

    @SuppressWarnings("unchecked")
    void set(String attribute, Object value) throws IOException {
        switch (LocalAttributes.namesIn(name).contains(attribute) ? attribute : "") {
            case "lastModifiedTime" -> setTimes((FileTime) value, null, null);
            case "lastAccessTime" -> setTimes(null, (FileTime) value, null);
            case "creationTime" -> setTimes(null, null, (FileTime) value);
            case "owner" -> setOwner((UserPrincipal) value);
            case "group" -> setGroup((GroupPrincipal) value);
            case "permissions" -> setPermissions((Set<PosixFilePermission>) value);
            default -> throw new IllegalArgumentException(
                    "'" + name + ":" + attribute + "' not recognized");
        }
    }
}
