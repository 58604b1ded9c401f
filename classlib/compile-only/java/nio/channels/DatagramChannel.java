package java.nio.channels;

/** Declared so that DatagramSocket.getChannel can return null. */
public abstract class DatagramChannel {
    private DatagramChannel() {}
}
