package java.util.logging;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import takt.internal.VM;

/** Writes records to a file, or to a set of files that take turns as each reaches a limit. */
public class FileHandler extends StreamHandler {
    private static final int USUAL_ATTEMPTS = 100;

    /** Closing a second channel on a lock file would drop the lock, so none is opened. */
    private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

    private final long limit;
    /** The file being written, then ever older ones. */
    private final File[] generations;
    private Path lockFile;
    private FileChannel lock;

    public FileHandler() throws IOException {
        this(setting(".pattern", "%h/java%u.log"));
    }

    public FileHandler(String pattern, boolean append) throws IOException {
        this(pattern, 0L, 1, append);
    }

    public FileHandler(String pattern) throws IOException {
        this(pattern, Math.max(number(".limit", 0), 0), (int) Math.max(number(".count", 1), 1),
                appends());
    }

    public FileHandler(String pattern, int limit, int count) throws IOException {
        this(pattern, (long) limit, count, appends());
    }

    public FileHandler(String pattern, int limit, int count, boolean append) throws IOException {
        this(pattern, (long) limit, count, append);
    }

    public FileHandler(String pattern, long limit, int count, boolean append) throws IOException {
        if (limit < 0 || count < 1 || pattern.isEmpty()) {
            throw new IllegalArgumentException();
        }
        this.limit = limit;
        LogManager manager = LogManager.getLogManager();
        setLevel(manager.level(getClass().getName() + ".level", Level.ALL));
        if (manager.getProperty(getClass().getName() + ".formatter") == null) {
            setFormatter(new XMLFormatter());
        }
        generations = new File[count];
        int unique = claim(pattern);
        boolean opened = false;
        try {
            for (int i = 0; i < count; i++) {
                generations[i] = expand(pattern, i, unique);
            }
            open(append);
            opened = true;
        } finally {
            if (!opened) {
                release();
            }
        }
    }

    private static String setting(String suffix, String fallback) {
        String text = LogManager.getLogManager().getProperty(FileHandler.class.getName() + suffix);
        return text == null ? fallback : text.trim();
    }

    private static long number(String suffix, long fallback) {
        return LogManager.getLogManager().number(FileHandler.class.getName() + suffix, fallback);
    }

    private static boolean appends() {
        String text = setting(".append", "");
        return text.equalsIgnoreCase("true") || text.equals("1");
    }

    private File expand(String pattern, int generation, int unique) {
        StringBuilder name = new StringBuilder();
        String generationSuffix = generations.length > 1 ? "." + generation : "";
        String uniqueSuffix = unique > 0 ? "." + unique : "";
        for (int i = 0; i < pattern.length(); i++) {
            boolean special = pattern.charAt(i) == '%' && i + 1 < pattern.length();
            switch (special ? Character.toLowerCase(pattern.charAt(++i)) : 0) {
                case 0, '%' -> name.append(pattern.charAt(i));
                case 't' -> name.append(System.getProperty("java.io.tmpdir")).append('/');
                case 'h' -> name.append(System.getProperty("user.home")).append('/');
                case 'g' -> {
                    name.append(generation);
                    generationSuffix = "";
                }
                case 'u' -> {
                    name.append(unique);
                    uniqueSuffix = "";
                }
                default -> name.append('%').append(pattern.charAt(i));
            }
        }
        return new File(name + generationSuffix + uniqueSuffix);
    }

    /** Locks the first set of files that no other handler writes to, and returns its number. */
    private int claim(String pattern) throws IOException {
        long attempts = number(".maxLocks", USUAL_ATTEMPTS);
        for (int unique = 0; unique < attempts; unique++) {
            Path path = Path.of(expand(pattern, 0, unique) + ".lck");
            if (tryLock(path)) {
                return unique;
            }
        }
        throw new IOException("Couldn't get lock for " + pattern + ", maxLocks: " + attempts);
    }

    private boolean tryLock(Path path) throws IOException {
        Path key = path.toAbsolutePath().normalize();
        if (!LOCKED.add(key)) {
            return false;
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                lockFile = key;
                lock = channel;
            }
            return lock != null;
        } finally {
            if (lock == null) {
                LOCKED.remove(key);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    private void release() throws IOException {
        if (lock != null) {
            lockFile.toFile().delete();
            lock.close();
            lock = null;
            LOCKED.remove(lockFile);
        }
    }

    private void open(boolean append) throws IOException {
        for (int i = generations.length - 1; i > 0 && !append; i--) {
            generations[i - 1].renameTo(generations[i]);
        }
        if (!append && generations.length == 1) {
            // The old stream's tail, still to be written, must not land in the new file.
            super.close();
        }
        setOutputStream(new FileOutputStream(generations[0], append));
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        super.publish(record);
        flush();
        // The record is written, and half a change of files cannot be undone.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            if (limit > 0 && generations[0].length() >= limit) {
                open(false);
            }
        } catch (IOException failure) {
            reportError(null, failure, ErrorManager.OPEN_FAILURE);
        } finally {
            VM.swapRegion(region);
        }
    }

    @Override
    public synchronized void close() {
        super.close();
        try {
            release();
        } catch (IOException failure) {
            reportError(null, failure, ErrorManager.CLOSE_FAILURE);
        }
    }
}
