package java.nio.file.attribute;

import java.io.IOException;

/** Portable libraries ask for this view first, get null, and go on to the POSIX one. */
public interface DosFileAttributeView extends BasicFileAttributeView {
    @Override
    DosFileAttributes readAttributes() throws IOException;

    void setReadOnly(boolean value) throws IOException;

    void setHidden(boolean value) throws IOException;

    void setSystem(boolean value) throws IOException;

    void setArchive(boolean value) throws IOException;
}
