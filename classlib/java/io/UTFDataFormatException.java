package java.io;

/** Text does not fit the format of readUTF and writeUTF. */
public class UTFDataFormatException extends IOException {
    public UTFDataFormatException() {}

    public UTFDataFormatException(String message) {
        super(message);
    }
}
