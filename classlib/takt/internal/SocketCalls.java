package takt.internal;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The system's socket operations, with the errors of {@link FileCalls}. Only await, close and the
 * lookups ever wait. An endpoint is a byte array that mirrors struct port_address.
 */
public final class SocketCalls {
    private static final int BYTES_AT = 1;
    private static final int PORT_AT = 17;
    private static final int SCOPE_AT = 19;
    static final int ENDPOINT_SIZE = 23;
    private static final int MOST_ADDRESSES = 32;

    private SocketCalls() {}

    static native long open(boolean stream);

    static native int close(long socket);

    static native int shut(long socket, boolean input, boolean output);

    static native int bind(long socket, byte[] endpoint);

    static native int listen(long socket, int backlog);

    static native long accept(long socket, byte[] peer);

    static native int connect(long socket, byte[] endpoint);

    static native int outcome(long socket);

    static native int localAddress(long socket, byte[] endpoint);

    /** The endpoint is null for a stream, and only then. */
    static native int receive(long socket, byte[] bytes, int offset, int length, byte[] from);

    static native int send(long socket, byte[] bytes, int offset, int length, byte[] to);

    static native int sendUrgent(long socket, int value);

    static native int available(long socket);

    /** Returns 0 if the time ran out. A limit of 0 is none. */
    static native int await(long socket, boolean output, int millis);

    static native int getOption(long socket, int option);

    static native int setOption(long socket, int option, int value);

    private static native int hostAddresses(String name, byte[] endpoints)
            throws UnknownHostException;

    private static native String hostName(byte[] endpoint);

    /** Returns the number of records, and fills them in if the array has room for all. */
    static native int listInterfaces(byte[] records);

    /** A null address gives the empty endpoint. */
    static byte[] endpoint(InetAddress address, int port) {
        byte[] endpoint = new byte[ENDPOINT_SIZE];
        if (address != null) {
            byte[] bytes = address.getAddress();
            endpoint[0] = (byte) bytes.length;
            System.arraycopy(bytes, 0, endpoint, BYTES_AT, bytes.length);
            Bytes.put(endpoint, PORT_AT, 2, false, port);
            Bytes.put(endpoint, SCOPE_AT, 4, false,
                    address instanceof Inet6Address scoped ? scoped.getScopeId() : 0);
        }
        return endpoint;
    }

    static InetAddress address(String name, byte[] endpoints, int at)
            throws UnknownHostException {
        byte[] bytes = Arrays.copyOfRange(endpoints, at + BYTES_AT, at + BYTES_AT + endpoints[at]);
        int scope = (int) Bytes.get(endpoints, at + SCOPE_AT, 4, false);
        return scope == 0 ? InetAddress.getByAddress(name, bytes)
                : Inet6Address.getByAddress(name, bytes, scope);
    }

    static InetSocketAddress socketAddress(byte[] endpoint) throws UnknownHostException {
        return new InetSocketAddress(address(null, endpoint, 0),
                (int) Bytes.get(endpoint, PORT_AT, 2, false));
    }

    /** The addresses of a host, those of IPv4 first. */
    public static InetAddress[] lookUp(String name) throws UnknownHostException {
        byte[] endpoints = new byte[MOST_ADDRESSES * ENDPOINT_SIZE];
        int count = hostAddresses(name, endpoints);
        List<InetAddress> found = new ArrayList<>();
        for (int i = 0, ipv4Count = 0; i < count; i++) {
            InetAddress address = address(name, endpoints, i * ENDPOINT_SIZE);
            if (!found.contains(address)) {
                found.add(address instanceof Inet4Address ? ipv4Count++ : found.size(), address);
            }
        }
        return found.toArray(new InetAddress[0]);
    }

    /** The name of an address, or of this machine for null. Null if there is none. */
    public static String nameOf(InetAddress address) {
        return hostName(endpoint(address, 0));
    }
}
