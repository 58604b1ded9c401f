package java.net;

/** Names a setting of a socket. */
public interface SocketOption<T> {
    String name();

    Class<T> type();
}
