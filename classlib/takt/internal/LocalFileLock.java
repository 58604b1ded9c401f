package takt.internal;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.util.ArrayList;
import java.util.List;

/** The system's locks belong to the whole process, so those inside it are kept apart here. */
final class LocalFileLock extends FileLock {
    private static final List<LocalFileLock> HELD = new ArrayList<>();

    private final OpenFile file;
    private final String fileKey;

    LocalFileLock(FileChannel channel, OpenFile file, long position, long size, boolean shared) {
        super(channel, position, size, shared);
        this.file = file;
        fileKey = file.path() == null ? "" : new FileStatus(file.path(), true).key();
    }

    /** Closing the file releases the system's locks. */
    static void forgetAll(FileChannel channel) {
        synchronized (HELD) {
            for (int i = HELD.size() - 1; i >= 0; i--) {
                if (HELD.get(i).channel() == channel) {
                    HELD.remove(i);
                }
            }
        }
    }

    boolean tryAcquire() throws IOException {
        synchronized (HELD) {
            for (LocalFileLock other : HELD) {
                if (other.fileKey.equals(fileKey) && other.overlaps(position(), size())) {
                    throw new OverlappingFileLockException();
                }
            }
            HELD.add(this);
            boolean locked = false;
            try {
                locked = file.lock(position(), size(),
                        isShared() ? OpenFile.SHARED_LOCK : OpenFile.EXCLUSIVE_LOCK);
                return locked;
            } finally {
                if (!locked) {
                    HELD.remove(this);
                }
            }
        }
    }

    @Override
    public boolean isValid() {
        synchronized (HELD) {
            return HELD.contains(this);
        }
    }

    @Override
    public void release() throws IOException {
        if (!channel().isOpen()) {
            throw new ClosedChannelException();
        }
        synchronized (HELD) {
            if (HELD.remove(this)) {
                file.lock(position(), size(), OpenFile.UNLOCK);
            }
        }
    }
}
