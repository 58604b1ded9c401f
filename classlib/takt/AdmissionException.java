package takt;

/** The pool cannot give an application its minimum budget. Those that run have what they had. */
public class AdmissionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public AdmissionException(String message) {
        super(message);
    }
}
