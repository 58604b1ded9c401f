package java.net;

import java.io.Serializable;

/** The address of a socket, in any protocol. */
public abstract class SocketAddress implements Serializable {
    public SocketAddress() {}
}
