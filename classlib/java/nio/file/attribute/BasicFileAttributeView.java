package java.nio.file.attribute;

import java.io.IOException;

/** Reads and sets the attributes that every file has. */
public interface BasicFileAttributeView extends FileAttributeView {
    @Override
    String name();

    BasicFileAttributes readAttributes() throws IOException;

    void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException;
}
