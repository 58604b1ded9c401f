package java.net;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.util.Set;
import takt.internal.OpenSocket;

/** Accepts TCP connections. */
public class ServerSocket implements Closeable {
    private static final int USUAL_BACKLOG = 50;

    private final OpenSocket socket = new OpenSocket(true);

    public ServerSocket() throws IOException {
        socket.set(OpenSocket.REUSE_ADDRESS, true);
    }

    public ServerSocket(int port) throws IOException {
        this(port, USUAL_BACKLOG, null);
    }

    public ServerSocket(int port, int backlog) throws IOException {
        this(port, backlog, null);
    }

    public ServerSocket(int port, int backlog, InetAddress address) throws IOException {
        this();
        try {
            if (port < 0 || port > 0xFFFF) {
                throw new IllegalArgumentException("Port value out of range: " + port);
            }
            bind(new InetSocketAddress(address, port), backlog);
        } catch (IOException | RuntimeException failure) {
            socket.close();
            throw failure;
        }
    }

    public void bind(SocketAddress address) throws IOException {
        bind(address, USUAL_BACKLOG);
    }

    public void bind(SocketAddress address, int backlog) throws IOException {
        socket.bind(address);
        socket.listen(backlog < 1 ? USUAL_BACKLOG : backlog);
    }

    public InetAddress getInetAddress() {
        return isBound() ? socket.local().getAddress() : null;
    }

    public int getLocalPort() {
        return isBound() ? socket.local().getPort() : -1;
    }

    public SocketAddress getLocalSocketAddress() {
        return socket.local();
    }

    public Socket accept() throws IOException {
        socket.requireOpen();
        if (!isBound()) {
            throw new SocketException("Socket is not bound yet");
        }
        Socket accepted = new Socket();
        implAccept(accepted);
        return accepted;
    }

    protected final void implAccept(Socket accepted) throws IOException {
        socket.accept(accepted.socket);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    public boolean isBound() {
        return socket.local() != null;
    }

    public boolean isClosed() {
        return socket.isClosed();
    }

    public void setSoTimeout(int millis) throws SocketException {
        socket.setTimeout(millis, "timeout < 0");
    }

    public int getSoTimeout() throws IOException {
        return socket.timeout();
    }

    public void setReuseAddress(boolean on) throws SocketException {
        socket.set(OpenSocket.REUSE_ADDRESS, on);
    }

    public boolean getReuseAddress() throws SocketException {
        return socket.get(OpenSocket.REUSE_ADDRESS) != 0;
    }

    public void setReceiveBufferSize(int size) throws SocketException {
        socket.set(OpenSocket.RECEIVE_BUFFER, size);
    }

    public int getReceiveBufferSize() throws SocketException {
        return socket.get(OpenSocket.RECEIVE_BUFFER);
    }

    /** A hint, to which TCP has no answer. */
    public void setPerformancePreferences(int connectionTime, int latency, int bandwidth) {}

    public <T> ServerSocket setOption(SocketOption<T> option, T value) throws IOException {
        StandardSocketOptions.set(socket, option, value, StandardSocketOptions.OF_SERVERS);
        return this;
    }

    public <T> T getOption(SocketOption<T> option) throws IOException {
        return StandardSocketOptions.get(socket, option, StandardSocketOptions.OF_SERVERS);
    }

    public Set<SocketOption<?>> supportedOptions() {
        return StandardSocketOptions.OF_SERVERS;
    }

    @Override
    public String toString() {
        return isBound() ? "ServerSocket[addr=" + getInetAddress() + ",localport=" + getLocalPort()
                + "]" : "ServerSocket[unbound]";
    }

    /** Only a socket that came from a channel has one. */
    public ServerSocketChannel getChannel() {
        return null;
    }
}
