package java.io;

/** An input or output failure that cannot be recovered from. */
public class IOError extends Error {
    public IOError(Throwable cause) {
        super(cause);
    }
}
