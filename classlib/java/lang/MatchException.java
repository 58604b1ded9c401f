package java.lang;

/** No case of an exhaustive pattern switch matched; class files of Java 21 throw it. */
public final class MatchException extends RuntimeException {
    public MatchException(String message, Throwable cause) {
        super(message, cause);
    }
}
