package java.net;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.DatagramChannel;
import java.util.Set;
import takt.internal.OpenSocket;

/** Sends and receives UDP datagrams. */
public class DatagramSocket implements Closeable {
    private final OpenSocket socket = new OpenSocket(false);

    public DatagramSocket() throws SocketException {
        this(new InetSocketAddress(0));
    }

    public DatagramSocket(int port) throws SocketException {
        this(new InetSocketAddress(port));
    }

    public DatagramSocket(int port, InetAddress address) throws SocketException {
        this(new InetSocketAddress(address, port));
    }

    public DatagramSocket(SocketAddress address) throws SocketException {
        try {
            socket.set(OpenSocket.BROADCAST, true);
            if (address != null) {
                socket.bind(address);
            }
        } catch (SocketException | RuntimeException failure) {
            socket.close();
            throw failure;
        }
    }

    public void bind(SocketAddress address) throws SocketException {
        socket.bind(address);
    }

    private synchronized void bindIfUnbound() throws SocketException {
        if (!isBound() && !isClosed()) {
            socket.bind(null);
        }
    }

    public void connect(InetAddress address, int port) {
        if (address == null) {
            throw new IllegalArgumentException("Address can't be null");
        }
        try {
            connect(new InetSocketAddress(address, port));
        } catch (SocketException failure) {
            throw new UncheckedIOException("connect failed", failure);
        }
    }

    public void connect(SocketAddress target) throws SocketException {
        if (target == null) {
            throw new IllegalArgumentException("Address can't be null");
        }
        InetSocketAddress address = OpenSocket.inetAddress(target);
        if (address.isUnresolved() || address.getPort() == 0) {
            throw new SocketException(address.isUnresolved() ? "Unresolved address"
                    : "Can't connect to port 0");
        }
        bindIfUnbound();
        associate(address);
    }

    private void associate(InetSocketAddress peer) throws SocketException {
        try {
            if (!isClosed()) {
                socket.connect(peer, 0);
            }
        } catch (IOException failure) {
            throw new SocketException(failure.getMessage());
        }
    }

    public void disconnect() {
        try {
            if (isConnected()) {
                associate(null);
            }
        } catch (SocketException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public boolean isBound() {
        return socket.local() != null;
    }

    public boolean isConnected() {
        return socket.peer() != null;
    }

    public InetAddress getInetAddress() {
        InetSocketAddress peer = socket.peer();
        return peer == null ? null : peer.getAddress();
    }

    public int getPort() {
        InetSocketAddress peer = socket.peer();
        return peer == null ? -1 : peer.getPort();
    }

    public SocketAddress getRemoteSocketAddress() {
        return socket.peer();
    }

    public SocketAddress getLocalSocketAddress() {
        return isClosed() ? null : socket.local();
    }

    public InetAddress getLocalAddress() {
        return isClosed() ? null : isBound() ? socket.local().getAddress() : InetAddress.wildcard();
    }

    public int getLocalPort() {
        return isClosed() ? -1 : isBound() ? socket.local().getPort() : 0;
    }

    public void send(DatagramPacket packet) throws IOException {
        synchronized (packet) {
            InetSocketAddress peer = socket.peer();
            if (packet.getAddress() == null) {
                if (peer == null) {
                    throw new IllegalArgumentException("Address not set");
                }
                packet.setSocketAddress(peer);
            } else if (peer != null && !peer.equals(packet.getSocketAddress())) {
                throw new IllegalArgumentException("Connected and packet address differ");
            }
            if (packet.getPort() == 0) {
                throw new SocketException("Can't send to port 0");
            }
            bindIfUnbound();
            socket.send(packet.getData(), packet.getOffset(), packet.getLength(),
                    peer == null ? packet.getAddress() : null, packet.getPort());
        }
    }

    public void receive(DatagramPacket packet) throws IOException {
        bindIfUnbound();
        synchronized (packet) {
            packet.length = socket.receive(packet, packet.room);
        }
    }

    public void setSoTimeout(int millis) throws SocketException {
        socket.setTimeout(millis, "timeout < 0");
    }

    public int getSoTimeout() throws SocketException {
        return socket.timeout();
    }

    public void setBroadcast(boolean on) throws SocketException {
        socket.set(OpenSocket.BROADCAST, on);
    }

    public boolean getBroadcast() throws SocketException {
        return socket.get(OpenSocket.BROADCAST) != 0;
    }

    public void setSendBufferSize(int size) throws SocketException {
        socket.set(OpenSocket.SEND_BUFFER, size);
    }

    public int getSendBufferSize() throws SocketException {
        return socket.get(OpenSocket.SEND_BUFFER);
    }

    public void setReceiveBufferSize(int size) throws SocketException {
        socket.set(OpenSocket.RECEIVE_BUFFER, size);
    }

    public int getReceiveBufferSize() throws SocketException {
        return socket.get(OpenSocket.RECEIVE_BUFFER);
    }

    public void setReuseAddress(boolean on) throws SocketException {
        socket.set(OpenSocket.REUSE_ADDRESS, on);
    }

    public boolean getReuseAddress() throws SocketException {
        return socket.get(OpenSocket.REUSE_ADDRESS) != 0;
    }

    public void setTrafficClass(int trafficClass) throws SocketException {
        socket.set(OpenSocket.TRAFFIC_CLASS, trafficClass);
    }

    public int getTrafficClass() throws SocketException {
        return socket.get(OpenSocket.TRAFFIC_CLASS);
    }

    public <T> DatagramSocket setOption(SocketOption<T> option, T value) throws IOException {
        StandardSocketOptions.set(socket, option, value, StandardSocketOptions.OF_DATAGRAMS);
        return this;
    }

    public <T> T getOption(SocketOption<T> option) throws IOException {
        return StandardSocketOptions.get(socket, option, StandardSocketOptions.OF_DATAGRAMS);
    }

    public Set<SocketOption<?>> supportedOptions() {
        return StandardSocketOptions.OF_DATAGRAMS;
    }

    @Override
    public void close() {
        socket.close();
    }

    public boolean isClosed() {
        return socket.isClosed();
    }

    /** Only a socket that came from a channel has one. */
    public DatagramChannel getChannel() {
        return null;
    }
}
