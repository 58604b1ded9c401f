import java.net.ServerSocket;

/** Uses one of the parts that a build can leave out, or none. */
public class Needs {
    public static void main(String[] args) throws Exception {
        try {
            if (args[0].equals("sockets")) {
                new ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress()).close();
            } else if (args[0].equals("jni")) {
                System.load(args[1]);
            }
            System.out.println(java.nio.ByteBuffer.allocateDirect(4).putInt(0, 42).getInt());
        } catch (UnsupportedOperationException | UnsatisfiedLinkError refusal) {
            System.out.println(refusal.getMessage());
        }
    }
}
