package java.lang;

/** The type that stands for the absence of a value. */
public final class Void {
    public static final Class<Void> TYPE = Class.primitive('V');

    private Void() {}
}
