package java.util;

import java.io.Serializable;
import takt.internal.CivilDate;
import takt.internal.DateNames;
import takt.internal.VM;

/**
 * An offset from UTC. There is no zone database: the known names are those of UTC and GMT, and
 * custom ones such as GMT+05:30. As for any unknown name, the zone for all others is GMT.
 */
public abstract class TimeZone implements Serializable, Cloneable {
    public static final int SHORT = 0;
    public static final int LONG = 1;

    private static volatile TimeZone chosenDefault;

    private String id;

    public TimeZone() {}

    public abstract int getOffset(
            int era, int year, int month, int day, int dayOfWeek, int milliseconds);

    public int getOffset(long date) {
        return getRawOffset() + (inDaylightTime(new Date(date)) ? getDSTSavings() : 0);
    }

    public abstract void setRawOffset(int offsetMillis);

    public abstract int getRawOffset();

    public String getID() {
        return id;
    }

    public void setID(String newId) {
        id = Objects.requireNonNull(newId);
    }

    public final String getDisplayName() {
        return getDisplayName(false, LONG, Locale.getDefault());
    }

    public final String getDisplayName(Locale locale) {
        return getDisplayName(false, LONG, locale);
    }

    public final String getDisplayName(boolean daylight, int style) {
        return getDisplayName(daylight, style, Locale.getDefault());
    }

    public String getDisplayName(boolean daylight, int style, Locale locale) {
        Objects.requireNonNull(locale);
        if (style != SHORT && style != LONG) {
            throw new IllegalArgumentException("Illegal style: " + style);
        }
        return switch (String.valueOf(getID())) {
            case "UTC", "Etc/UTC" -> style == SHORT ? "UTC" : "Coordinated Universal Time";
            case "GMT", "Etc/GMT" -> style == SHORT ? "GMT" : "Greenwich Mean Time";
            default -> customId(getRawOffset() + (daylight ? getDSTSavings() : 0));
        };
    }

    private static String customId(int offset) {
        return "GMT" + DateNames.offset(offset, ":");
    }

    public int getDSTSavings() {
        return useDaylightTime() ? (int) (CivilDate.DAY_MILLIS / 24) : 0;
    }

    public abstract boolean useDaylightTime();

    public boolean observesDaylightTime() {
        return useDaylightTime() || inDaylightTime(new Date());
    }

    public abstract boolean inDaylightTime(Date date);

    public static TimeZone getTimeZone(String id) {
        if (id.startsWith("GMT+") || id.startsWith("GMT-")) {
            int minutes = parseMinutes(id.substring(4));
            if (minutes >= 0) {
                int offset = minutes * (id.charAt(3) == '-' ? -60000 : 60000);
                String name = minutes == 0 ? id.substring(0, 4) + "00:00" : customId(offset);
                return new FixedZone(name, offset);
            }
        }
        return new FixedZone(Arrays.asList(getAvailableIDs()).contains(id) ? id : "GMT", 0);
    }

    /** Reads h, hh, hmm, hhmm, h:mm or hh:mm. Returns -1 for anything else. */
    private static int parseMinutes(String text) {
        int colon = text.length() > 3 && text.charAt(text.length() - 3) == ':' ? 1 : 0;
        int value = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                value = value * 10 + (c - '0');
            } else if (colon == 0 || i != text.length() - 3) {
                return -1;
            }
        }
        value *= text.length() <= 2 ? 100 : 1;
        boolean valid = !text.isEmpty() && text.length() <= 4 + colon;
        return valid && value < 2400 && value % 100 < 60 ? value / 100 * 60 + value % 100 : -1;
    }

    public static String[] getAvailableIDs(int rawOffset) {
        return rawOffset == 0 ? getAvailableIDs() : new String[0];
    }

    public static String[] getAvailableIDs() {
        return new String[] {"Etc/GMT", "Etc/UTC", "GMT", "UTC"};
    }

    public static TimeZone getDefault() {
        TimeZone zone = chosenDefault;
        if (zone != null) {
            return (TimeZone) zone.clone();
        }
        String id = System.getProperty("user.timezone", "");
        return id.isEmpty() ? new FixedZone("UTC", 0) : getTimeZone(id);
    }

    public static void setDefault(TimeZone zone) {
        int area = VM.enterAreaOf(null);
        try {
            chosenDefault = zone == null ? null : (TimeZone) zone.clone();
        } finally {
            VM.leaveArea(area);
        }
    }

    public boolean hasSameRules(TimeZone other) {
        return other != null
                && getRawOffset() == other.getRawOffset()
                && useDaylightTime() == other.useDaylightTime();
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
