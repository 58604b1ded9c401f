package java.util;

/** A time zone whose offset never changes. */
final class FixedZone extends TimeZone {
    private int offset;

    FixedZone(String id, int offset) {
        setID(id);
        this.offset = offset;
    }

    @Override
    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds) {
        return offset;
    }

    @Override
    public int getOffset(long date) {
        return offset;
    }

    @Override
    public void setRawOffset(int offsetMillis) {
        offset = offsetMillis;
    }

    @Override
    public int getRawOffset() {
        return offset;
    }

    @Override
    public boolean useDaylightTime() {
        return false;
    }

    @Override
    public boolean inDaylightTime(Date date) {
        Objects.requireNonNull(date);
        return false;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof FixedZone other
                && getID().equals(other.getID())
                && offset == other.offset;
    }

    @Override
    public int hashCode() {
        return offset;
    }

    @Override
    public String toString() {
        return getClass().getName() + "[id=\"" + getID() + "\",offset=" + offset + "]";
    }
}
