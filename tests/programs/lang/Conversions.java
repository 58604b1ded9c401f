/** Casts between all the primitive types, and the narrowing that assignments imply. */
public class Conversions {
    static final Digest digest = new Digest();

    static void fromInt() {
        for (int a : Edges.INTS) {
            digest.add((byte) a).add((char) a).add((short) a).add((long) a).add((float) a);
            digest.add((double) a);
        }
        digest.print("int converted");
        for (int a : Edges.INTS) {
            digest.add((int) (long) a).add((int) (float) a).add((int) (double) a);
            digest.add((char) (byte) a).add((short) (char) a);
        }
        digest.print("int converted twice");
    }

    static void fromLong() {
        for (long a : Edges.LONGS) {
            digest.add((byte) a).add((char) a).add((short) a).add((int) a).add((float) a);
            digest.add((double) a);
        }
        digest.print("long converted");
        for (long a : Edges.LONGS) {
            digest.add((long) (float) a).add((long) (double) a).add((char) (byte) a);
            digest.add((short) (char) a);
        }
        digest.print("long converted twice");
    }

    static void fromFloat() {
        for (float a : Edges.FLOATS) {
            digest.add((byte) a).add((char) a).add((short) a).add((int) a).add((long) a);
            digest.add((double) a);
        }
        digest.print("float converted");
        for (float a : Edges.FLOATS) {
            digest.add((float) (byte) a).add((float) (char) a).add((float) (short) a);
            digest.add((float) (int) a).add((float) (long) a).add((float) (double) a);
            digest.add((char) (byte) a).add((short) (char) a);
        }
        digest.print("float converted twice");
    }

    static void fromDouble() {
        for (double a : Edges.DOUBLES) {
            digest.add((byte) a).add((char) a).add((short) a).add((int) a).add((long) a);
            digest.add((float) a);
        }
        digest.print("double converted");
        for (double a : Edges.DOUBLES) {
            digest.add((double) (byte) a).add((double) (char) a).add((double) (short) a);
            digest.add((double) (int) a).add((double) (long) a).add((double) (float) a);
            digest.add((char) (byte) a).add((short) (char) a);
        }
        digest.print("double converted twice");
    }

    static class Narrow {
        static byte sharedByte;
        static char sharedChar;
        static short sharedShort;
        byte ownByte;
        boolean ownFlag;
        char ownChar;
        short ownShort;
    }

    static void compoundAssignments() {
        Narrow narrow = new Narrow();
        byte[] bytes = new byte[3];
        char[] chars = new char[3];
        short[] shorts = new short[3];
        byte b = 0;
        char c = 0;
        short s = 0;
        for (int a : Edges.INTS) {
            digest.add(b += a).add(c -= a).add(s += a).add(b >>>= 1).add(s >>>= 1).add(c *= 1.5);
            digest.add(bytes[1] += a).add(chars[1] += a).add(shorts[1] -= a).add(bytes[1]++);
            digest.add(narrow.ownByte += a).add(narrow.ownChar -= a).add(narrow.ownShort += a);
            digest.add(Narrow.sharedByte -= a).add(Narrow.sharedChar += a);
            digest.add(Narrow.sharedShort += a).add(narrow.ownFlag ^= a > 0);
            digest.add(narrow.ownByte).add(narrow.ownChar).add(narrow.ownShort).add(narrow.ownFlag);
            digest.add(Narrow.sharedByte).add(Narrow.sharedChar).add(Narrow.sharedShort);
            for (int i = 0; i < 3; i++) {
                digest.add(bytes[i]).add(chars[i]).add(shorts[i]).add(bytes[i] & 0xFF);
            }
            digest.add(a += 0.75).add(a *= 3e9).add(a >>= 33L);
        }
        digest.print("compound assignments");
    }

    public static void main(String[] args) {
        fromInt();
        fromLong();
        fromFloat();
        fromDouble();
        compoundAssignments();
    }
}
