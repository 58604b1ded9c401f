package java.net;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SocketChannel;
import java.util.Objects;
import java.util.Set;
import takt.internal.OpenSocket;
import takt.internal.Streaming;
import takt.internal.VM;

/** One end of a TCP connection. Closing it ends every call that waits on it. */
public class Socket implements Closeable {
    final OpenSocket socket = new OpenSocket(true);
    private volatile boolean inputShut;
    private volatile boolean outputShut;
    private InputStream input;
    private OutputStream output;

    private final class Input extends InputStream {
        private final byte[] one = new byte[1];
        private boolean ended;

        @Override
        public synchronized int read() throws IOException {
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Streaming.checkRange(offset, length, bytes.length);
            if (length == 0) {
                return 0;
            }
            int count = ended || inputShut && !socket.isClosed() ? -1
                    : socket.read(bytes, offset, length);
            ended = count < 0;
            return count;
        }

        @Override
        public int available() throws IOException {
            return inputShut ? 0 : socket.available();
        }

        @Override
        public void close() throws IOException {
            Socket.this.close();
        }
    }

    private final class Output extends OutputStream {
        private final byte[] one = new byte[1];

        @Override
        public synchronized void write(int value) throws IOException {
            one[0] = (byte) value;
            write(one, 0, 1);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
            Streaming.checkRange(offset, length, bytes.length);
            if (length > 0) {
                socket.send(bytes, offset, length, null, 0);
            }
        }

        @Override
        public void close() throws IOException {
            Socket.this.close();
        }
    }

    public Socket() {}

    public Socket(Proxy proxy) {
        if (proxy == null || proxy.type() != Proxy.Type.DIRECT) {
            throw new IllegalArgumentException("Invalid Proxy");
        }
    }

    public Socket(String host, int port) throws IOException {
        open(named(host, port), null);
    }

    public Socket(InetAddress address, int port) throws IOException {
        open(new InetSocketAddress(Objects.requireNonNull(address), port), null);
    }

    public Socket(String host, int port, InetAddress localAddress, int localPort)
            throws IOException {
        open(named(host, port), new InetSocketAddress(localAddress, localPort));
    }

    public Socket(InetAddress address, int port, InetAddress localAddress, int localPort)
            throws IOException {
        open(new InetSocketAddress(Objects.requireNonNull(address), port),
                new InetSocketAddress(localAddress, localPort));
    }

    private static InetSocketAddress named(String host, int port) {
        return host == null ? new InetSocketAddress(InetAddress.getLoopbackAddress(), port)
                : new InetSocketAddress(host, port);
    }

    private void open(SocketAddress target, SocketAddress local) throws IOException {
        try {
            if (local != null) {
                bind(local);
            }
            connect(target);
        } catch (IOException | RuntimeException failure) {
            socket.close();
            throw failure;
        }
    }

    public void connect(SocketAddress target) throws IOException {
        connect(target, 0);
    }

    public void connect(SocketAddress target, int timeout) throws IOException {
        if (target == null || timeout < 0) {
            throw new IllegalArgumentException(target == null
                    ? "connect: The address can't be null" : "connect: timeout can't be negative");
        }
        socket.requireOpen();
        if (isConnected()) {
            throw new SocketException("already connected");
        }
        InetSocketAddress address = OpenSocket.inetAddress(target);
        if (address.isUnresolved()) {
            throw new UnknownHostException(address.getHostName());
        }
        try {
            socket.connect(address, timeout);
        } catch (IOException failure) {
            socket.close();
            throw failure;
        }
    }

    public void bind(SocketAddress local) throws IOException {
        socket.bind(local);
    }

    public InetAddress getInetAddress() {
        return isConnected() ? socket.peer().getAddress() : null;
    }

    public int getPort() {
        return isConnected() ? socket.peer().getPort() : 0;
    }

    public InetAddress getLocalAddress() {
        return isBound() && !isClosed() ? socket.local().getAddress() : InetAddress.wildcard();
    }

    public int getLocalPort() {
        return isBound() ? socket.local().getPort() : -1;
    }

    public SocketAddress getRemoteSocketAddress() {
        return socket.peer();
    }

    public SocketAddress getLocalSocketAddress() {
        return isBound() ? new InetSocketAddress(getLocalAddress(), getLocalPort()) : null;
    }

    private void requireConnected(boolean shut, String complaint) throws SocketException {
        socket.requireOpen();
        if (!isConnected() || shut) {
            throw new SocketException(shut ? complaint : "Socket is not connected");
        }
    }

    public synchronized InputStream getInputStream() throws IOException {
        requireConnected(inputShut, "Socket input is shutdown");
        if (input == null) {
            int area = VM.enterAreaOf(this);
            try {
                input = new Input();
            } finally {
                VM.leaveArea(area);
            }
        }
        return input;
    }

    public synchronized OutputStream getOutputStream() throws IOException {
        requireConnected(outputShut, "Socket output is shutdown");
        if (output == null) {
            int area = VM.enterAreaOf(this);
            try {
                output = new Output();
            } finally {
                VM.leaveArea(area);
            }
        }
        return output;
    }

    public void shutdownInput() throws IOException {
        requireConnected(inputShut, "Socket input is already shutdown");
        socket.shut(true, false);
        inputShut = true;
    }

    public void shutdownOutput() throws IOException {
        requireConnected(outputShut, "Socket output is already shutdown");
        socket.shut(false, true);
        outputShut = true;
    }

    public void sendUrgentData(int value) throws IOException {
        socket.sendUrgent(value);
    }

    public void setTcpNoDelay(boolean on) throws SocketException {
        socket.set(OpenSocket.NO_DELAY, on);
    }

    public boolean getTcpNoDelay() throws SocketException {
        return socket.get(OpenSocket.NO_DELAY) != 0;
    }

    public void setSoLinger(boolean on, int seconds) throws SocketException {
        if (on && seconds < 0) {
            throw new IllegalArgumentException("invalid value for SO_LINGER");
        }
        socket.set(OpenSocket.LINGER, on ? StandardSocketOptions.lingerSetting(seconds) : 0);
    }

    public int getSoLinger() throws SocketException {
        return socket.get(OpenSocket.LINGER) - 1;
    }

    public void setOOBInline(boolean on) throws SocketException {
        socket.set(OpenSocket.INLINE_URGENT, on);
    }

    public boolean getOOBInline() throws SocketException {
        return socket.get(OpenSocket.INLINE_URGENT) != 0;
    }

    public void setSoTimeout(int millis) throws SocketException {
        socket.setTimeout(millis, "timeout can't be negative");
    }

    public int getSoTimeout() throws SocketException {
        return socket.timeout();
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

    public void setKeepAlive(boolean on) throws SocketException {
        socket.set(OpenSocket.KEEP_ALIVE, on);
    }

    public boolean getKeepAlive() throws SocketException {
        return socket.get(OpenSocket.KEEP_ALIVE) != 0;
    }

    public void setTrafficClass(int trafficClass) throws SocketException {
        socket.set(OpenSocket.TRAFFIC_CLASS, trafficClass);
    }

    public int getTrafficClass() throws SocketException {
        return socket.get(OpenSocket.TRAFFIC_CLASS);
    }

    public void setReuseAddress(boolean on) throws SocketException {
        socket.set(OpenSocket.REUSE_ADDRESS, on);
    }

    public boolean getReuseAddress() throws SocketException {
        return socket.get(OpenSocket.REUSE_ADDRESS) != 0;
    }

    /** A hint, to which TCP has no answer. */
    public void setPerformancePreferences(int connectionTime, int latency, int bandwidth) {}

    public <T> Socket setOption(SocketOption<T> option, T value) throws IOException {
        StandardSocketOptions.set(socket, option, value, StandardSocketOptions.OF_CLIENTS);
        return this;
    }

    public <T> T getOption(SocketOption<T> option) throws IOException {
        return StandardSocketOptions.get(socket, option, StandardSocketOptions.OF_CLIENTS);
    }

    public Set<SocketOption<?>> supportedOptions() {
        return StandardSocketOptions.OF_CLIENTS;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    public boolean isConnected() {
        return socket.peer() != null;
    }

    public boolean isBound() {
        return socket.local() != null;
    }

    public boolean isClosed() {
        return socket.isClosed();
    }

    public boolean isInputShutdown() {
        return inputShut;
    }

    public boolean isOutputShutdown() {
        return outputShut;
    }

    @Override
    public String toString() {
        if (!isConnected()) {
            return "Socket[unconnected]";
        }
        return "Socket[addr=" + getInetAddress() + ",port=" + getPort() + ",localport="
                + getLocalPort() + "]";
    }

    /** Only a socket that came from a channel has one. */
    public SocketChannel getChannel() {
        return null;
    }
}
