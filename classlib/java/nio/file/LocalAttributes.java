package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import takt.internal.Accounts;
import takt.internal.FileStatus;
import takt.internal.LocalFiles;

/** The attributes of a file at one moment. Its creation time is its modification time. */
final class LocalAttributes implements PosixFileAttributes {
    private static final String BASIC_NAMES =
            "size creationTime lastAccessTime lastModifiedTime fileKey "
            + "isDirectory isRegularFile isSymbolicLink isOther";

    private final FileStatus status;

    LocalAttributes(Path path, boolean followLinks) throws IOException {
        status = LocalFiles.status(path, followLinks);
    }

    private FileTime time(int which) {
        return FileTime.from(Instant.ofEpochSecond(status.seconds(which), status.nanos(which)));
    }

    @Override
    public FileTime lastModifiedTime() {
        return time(FileStatus.MODIFIED);
    }

    @Override
    public FileTime lastAccessTime() {
        return time(FileStatus.ACCESSED);
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime();
    }

    @Override
    public boolean isRegularFile() {
        return status.isFile();
    }

    @Override
    public boolean isDirectory() {
        return status.isFolder();
    }

    @Override
    public boolean isSymbolicLink() {
        return status.isLink();
    }

    @Override
    public boolean isOther() {
        return !status.isFile() && !status.isFolder() && !status.isLink();
    }

    @Override
    public long size() {
        return status.size();
    }

    @Override
    public Object fileKey() {
        return status.key();
    }

    @Override
    public UserPrincipal owner() {
        return Accounts.user(status.user());
    }

    @Override
    public GroupPrincipal group() {
        return Accounts.group(status.group());
    }

    @Override
    public Set<PosixFilePermission> permissions() {
        Set<PosixFilePermission> granted = EnumSet.allOf(PosixFilePermission.class);
        granted.removeIf(permission -> (status.permissions() & 0400 >> permission.ordinal()) == 0);
        return granted;
    }

    static String withoutView(String attributes) {
        return attributes.substring(attributes.indexOf(':') + 1);
    }

    static String viewOf(String attributes) {
        int colon = attributes.indexOf(':');
        return colon < 0 ? "basic" : attributes.substring(0, colon);
    }

    static List<String> namesIn(String view) {
        String names = switch (view) {
            case "basic" -> BASIC_NAMES;
            case "owner" -> "owner";
            case "posix" -> BASIC_NAMES + " owner group permissions";
            default -> throw new UnsupportedOperationException("View '" + view + "' not available");
        };
        return Arrays.asList(names.split(" "));
    }

    private Object get(String name) {
        return switch (name) {
            case "size" -> size();
            case "creationTime" -> creationTime();
            case "lastAccessTime" -> lastAccessTime();
            case "lastModifiedTime" -> lastModifiedTime();
            case "fileKey" -> fileKey();
            case "isDirectory" -> isDirectory();
            case "isRegularFile" -> isRegularFile();
            case "isSymbolicLink" -> isSymbolicLink();
            case "isOther" -> isOther();
            case "owner" -> owner();
            case "group" -> group();
            default -> permissions();
        };
    }

    Map<String, Object> select(List<String> known, String wanted) {
        Map<String, Object> selected = new HashMap<>();
        for (String pattern : wanted.split(",")) {
            if (!pattern.equals("*") && !known.contains(pattern)) {
                throw new IllegalArgumentException("'" + pattern + "' not recognized");
            }
            for (String name : pattern.equals("*") ? known : List.of(pattern)) {
                selected.put(name, get(name));
            }
        }
        return selected;
    }
}
