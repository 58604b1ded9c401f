import java.nio.ByteBuffer;

/** What has no counterpart in OpenJDK: denials, and misuse that it leaves undefined. */
public class Beyond {
    static class NoNonCriticalMemoryException extends RuntimeException {}

    static native String wrongResult();

    static native void allocate();

    static native void misuse();

    static native void fill(ByteBuffer buffer);

    public static void main(String[] args) {
        System.load(args[0]);
        if (args.length > 1) {
            for (int i = 0; i < 400; i++) {
                fill(ByteBuffer.allocateDirect(1 << 20));
            }
            System.out.println("churned");
            return;
        }
        try {
            System.out.println(wrongResult().length());
        } catch (ClassCastException expected) {
            System.out.println(expected.getClass().getName());
        }
        try {
            allocate();
        } catch (NoNonCriticalMemoryException denial) {
            System.out.println("null: " + denial.getClass());
        }
        misuse();
    }
}
