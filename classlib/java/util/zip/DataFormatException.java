package java.util.zip;

/** The input is not valid deflated data. */
public class DataFormatException extends Exception {
    public DataFormatException() {}

    public DataFormatException(String message) {
        super(message);
    }
}
