package java.net;

import java.util.Objects;

/** The text is not a URI. */
public class URISyntaxException extends Exception {
    private final String input;
    private final int index;

    public URISyntaxException(String input, String reason) {
        this(input, reason, -1);
    }

    public URISyntaxException(String input, String reason, int index) {
        super(Objects.requireNonNull(reason));
        if (index < -1) {
            throw new IllegalArgumentException();
        }
        this.index = index;
        this.input = Objects.requireNonNull(input);
    }

    public int getIndex() {
        return index;
    }

    public String getReason() {
        return super.getMessage();
    }

    public String getInput() {
        return input;
    }

    @Override
    public String getMessage() {
        return getReason() + (index < 0 ? ": " : " at index " + index + ": ") + input;
    }
}
