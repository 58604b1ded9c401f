package java.nio.channels;

/** Declared so that Socket.getChannel can return null. */
public abstract class SocketChannel {
    private SocketChannel() {}
}
