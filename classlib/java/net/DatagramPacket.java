package java.net;

import java.util.Objects;

/** The bytes of one datagram, and where they go to or came from. */
public final class DatagramPacket {
    private byte[] data;
    private int offset;
    int length;
    /** The length last set by the program. A short datagram does not shrink it. */
    int room;
    private InetAddress address;
    private int port;

    public DatagramPacket(byte[] data, int offset, int length) {
        setData(data, offset, length);
    }

    public DatagramPacket(byte[] data, int length) {
        this(data, 0, length);
    }

    public DatagramPacket(byte[] data, int offset, int length, InetAddress address, int port) {
        this(data, offset, length);
        setAddress(address);
        setPort(port);
    }

    public DatagramPacket(byte[] data, int offset, int length, SocketAddress address) {
        this(data, offset, length);
        setSocketAddress(address);
    }

    public DatagramPacket(byte[] data, int length, InetAddress address, int port) {
        this(data, 0, length, address, port);
    }

    public DatagramPacket(byte[] data, int length, SocketAddress address) {
        this(data, 0, length, address);
    }

    public synchronized InetAddress getAddress() {
        return address;
    }

    public synchronized int getPort() {
        return port;
    }

    public synchronized byte[] getData() {
        return data;
    }

    public synchronized int getOffset() {
        return offset;
    }

    public synchronized int getLength() {
        return length;
    }

    public synchronized SocketAddress getSocketAddress() {
        return new InetSocketAddress(address, port);
    }

    public synchronized void setData(byte[] bytes, int start, int count) {
        if ((start | count) < 0 || count > bytes.length - start) {
            throw new IllegalArgumentException("illegal length or offset");
        }
        data = bytes;
        offset = start;
        setLength(count);
    }

    public synchronized void setData(byte[] bytes) {
        setData(bytes, 0, Objects.requireNonNull(bytes, "null packet buffer").length);
    }

    public synchronized void setLength(int count) {
        if (count < 0 || count > data.length - offset) {
            throw new IllegalArgumentException("illegal length");
        }
        length = count;
        room = count;
    }

    public synchronized void setAddress(InetAddress newAddress) {
        address = newAddress;
    }

    public synchronized void setPort(int newPort) {
        if (newPort < 0 || newPort > 0xFFFF) {
            throw new IllegalArgumentException("Port out of range:" + newPort);
        }
        port = newPort;
    }

    public synchronized void setSocketAddress(SocketAddress target) {
        if (!(target instanceof InetSocketAddress inet)) {
            throw new IllegalArgumentException("unsupported address type");
        }
        if (inet.isUnresolved()) {
            throw new IllegalArgumentException("unresolved address");
        }
        address = inet.getAddress();
        port = inet.getPort();
    }
}
