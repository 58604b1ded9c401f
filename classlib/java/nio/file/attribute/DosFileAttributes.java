package java.nio.file.attribute;

/** The flags of a file on Windows. No file on takt has them. */
public interface DosFileAttributes extends BasicFileAttributes {
    boolean isReadOnly();

    boolean isHidden();

    boolean isArchive();

    boolean isSystem();
}
