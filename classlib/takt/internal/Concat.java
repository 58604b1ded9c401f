package takt.internal;

/** String concatenation for the code that the VM writes; vm/native/concat.h explains the shape. */
public final class Concat {
    /** The shape of a single string. */
    static final int ONE_STRING = 1;

    private Concat() {}

    public static native String joinFew(
            int shape, String s0, String s1, String s2, long n0, long n1);

    public static native String joinMany(
            int shape,
            String s0,
            String s1,
            String s2,
            String s3,
            String s4,
            String s5,
            String s6,
            String s7,
            String s8,
            String s9,
            long n0,
            long n1,
            long n2,
            long n3,
            long n4);
}
