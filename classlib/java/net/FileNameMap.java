package java.net;

/** Guesses a content type from a file's name. */
public interface FileNameMap {
    String getContentTypeFor(String fileName);
}
