package java.text;

/** Where parsing goes on, and where it failed. */
public class ParsePosition {
    private int index;
    private int errorIndex = -1;

    public ParsePosition(int index) {
        this.index = index;
    }

    public int getIndex() {
        return index;
    }

    public void setIndex(int value) {
        index = value;
    }

    public int getErrorIndex() {
        return errorIndex;
    }

    public void setErrorIndex(int value) {
        errorIndex = value;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof ParsePosition other
                && index == other.index
                && errorIndex == other.errorIndex;
    }

    @Override
    public int hashCode() {
        return errorIndex << 16 | index;
    }

    @Override
    public String toString() {
        return getClass().getName() + "[index=" + index + ",errorIndex=" + errorIndex + "]";
    }
}
