package java.nio.file.attribute;

import java.util.Set;

/** The basic attributes of a file, with its owner, group and permissions. */
public interface PosixFileAttributes extends BasicFileAttributes {
    UserPrincipal owner();

    GroupPrincipal group();

    Set<PosixFilePermission> permissions();
}
