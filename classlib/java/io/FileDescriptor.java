package java.io;

import takt.internal.OpenFile;

/** Stands for an open file. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor(new OpenFile(0));
    public static final FileDescriptor out = new FileDescriptor(new OpenFile(1));
    public static final FileDescriptor err = new FileDescriptor(new OpenFile(2));

    final OpenFile file;

    public FileDescriptor() {
        this(new OpenFile());
    }

    private FileDescriptor(OpenFile file) {
        this.file = file;
    }

    static FileDescriptor open(File path, int flags) throws FileNotFoundException {
        FileDescriptor descriptor = new FileDescriptor();
        descriptor.file.open(path, flags);
        return descriptor;
    }

    public boolean valid() {
        return file.isOpen();
    }

    public void sync() throws SyncFailedException {
        try {
            file.sync();
        } catch (IOException failure) {
            throw new SyncFailedException("sync failed");
        }
    }
}
