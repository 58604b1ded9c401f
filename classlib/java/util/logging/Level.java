package java.util.logging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The importance of a message. */
public class Level implements Serializable {
    /** Every level made so far, for parse. Guarded by the class. */
    private static final List<Level> KNOWN = new ArrayList<>();

    public static final Level OFF = new Level("OFF", Integer.MAX_VALUE);
    public static final Level SEVERE = new Level("SEVERE", 1000);
    public static final Level WARNING = new Level("WARNING", 900);
    public static final Level INFO = new Level("INFO", 800);
    public static final Level CONFIG = new Level("CONFIG", 700);
    public static final Level FINE = new Level("FINE", 500);
    public static final Level FINER = new Level("FINER", 400);
    public static final Level FINEST = new Level("FINEST", 300);
    public static final Level ALL = new Level("ALL", Integer.MIN_VALUE);

    private final String name;
    private final int value;
    private final String bundleName;

    protected Level(String name, int value) {
        this(name, value, null);
    }

    protected Level(String name, int value, String resourceBundleName) {
        this.name = Objects.requireNonNull(name);
        this.value = value;
        bundleName = resourceBundleName;
        synchronized (Level.class) {
            if (named(name) == null) {
                KNOWN.add(this);
            }
        }
    }

    private static Level named(String name) {
        for (Level level : KNOWN) {
            if (level.name.equals(name)) {
                return level;
            }
        }
        return null;
    }

    public String getResourceBundleName() {
        return bundleName;
    }

    public String getName() {
        return name;
    }

    public String getLocalizedName() {
        return name;
    }

    @Override
    public final String toString() {
        return name;
    }

    public final int intValue() {
        return value;
    }

    public static synchronized Level parse(String name) throws IllegalArgumentException {
        Level known = named(Objects.requireNonNull(name));
        if (known != null) {
            return known;
        }
        try {
            int number = Integer.parseInt(name);
            for (Level level : KNOWN) {
                if (level.value == number) {
                    return level;
                }
            }
            return new Level(name, number);
        } catch (NumberFormatException unknown) {
            throw new IllegalArgumentException("Bad level \"" + name + "\"");
        }
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Level other && value == other.value;
    }

    @Override
    public int hashCode() {
        return value;
    }
}
