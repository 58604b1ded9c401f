package java.net;

/** A port at an IP address, or at a host name that has not been resolved. */
public class InetSocketAddress extends SocketAddress {
    /** Exactly one of these two is null. */
    private final String name;
    private final InetAddress address;
    private final int port;

    private InetSocketAddress(int port, String name, InetAddress address) {
        if (port < 0 || port > 0xFFFF) {
            throw new IllegalArgumentException("port out of range:" + port);
        }
        if (name == null && address == null) {
            throw new IllegalArgumentException("hostname can't be null");
        }
        this.name = address == null ? name : null;
        this.address = address;
        this.port = port;
    }

    public InetSocketAddress(int port) {
        this((InetAddress) null, port);
    }

    public InetSocketAddress(InetAddress address, int port) {
        this(port, null, address == null ? InetAddress.wildcard() : address);
    }

    public InetSocketAddress(String name, int port) {
        this(port, name, resolve(name));
    }

    private static InetAddress resolve(String name) {
        try {
            return name == null ? null : InetAddress.getByName(name);
        } catch (UnknownHostException staysUnresolved) {
            return null;
        }
    }

    public static InetSocketAddress createUnresolved(String name, int port) {
        return new InetSocketAddress(port, name, null);
    }

    public final int getPort() {
        return port;
    }

    public final InetAddress getAddress() {
        return address;
    }

    public final String getHostName() {
        return address == null ? name : address.getHostName();
    }

    public final String getHostString() {
        return address == null ? name : address.name != null ? address.name
                : address.getHostAddress();
    }

    public final boolean isUnresolved() {
        return address == null;
    }

    @Override
    public String toString() {
        String host = address == null ? name + "/<unresolved>" : address.toString();
        return (address instanceof Inet6Address ? host.replace("/", "/[") + "]" : host) + ":"
                + port;
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof InetSocketAddress that && port == that.port
                && (address == null ? name.equalsIgnoreCase(that.name)
                : address.equals(that.address));
    }

    @Override
    public final int hashCode() {
        return (address == null ? name.toLowerCase() : address).hashCode() + port;
    }
}
