package java.nio.channels;

/** Declared so that ServerSocket.getChannel can return null. */
public abstract class ServerSocketChannel {
    private ServerSocketChannel() {}
}
