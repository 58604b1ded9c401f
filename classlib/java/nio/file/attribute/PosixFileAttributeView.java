package java.nio.file.attribute;

import java.io.IOException;
import java.util.Set;

/** Reads and changes the times, owner, group and permissions of a file. */
public interface PosixFileAttributeView extends BasicFileAttributeView, FileOwnerAttributeView {
    @Override
    PosixFileAttributes readAttributes() throws IOException;

    void setPermissions(Set<PosixFilePermission> permissions) throws IOException;

    void setGroup(GroupPrincipal group) throws IOException;
}
