package takt.internal;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.PortUnreachableException;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;

/** The system's socket behind a Socket, ServerSocket or DatagramSocket, made when first needed. */
public final class OpenSocket {
    // These mirror enum port_socket_option.
    public static final int NO_DELAY = 0;
    public static final int KEEP_ALIVE = 1;
    public static final int REUSE_ADDRESS = 2;
    public static final int BROADCAST = 3;
    public static final int INLINE_URGENT = 4;
    public static final int SEND_BUFFER = 5;
    public static final int RECEIVE_BUFFER = 6;
    public static final int TRAFFIC_CLASS = 7;
    /** 0 for off, or one more than the seconds. */
    public static final int LINGER = 8;

    /** A close just before a connection attempt begins cannot wake it, so it looks this often. */
    private static final int CONNECT_SLICE_MILLIS = 200;

    private final Handle handle = new SocketHandle();
    private final boolean isStream;
    private volatile boolean created;
    private volatile boolean closed;
    private volatile int timeout;
    private volatile InetSocketAddress local;
    private volatile InetSocketAddress peer;

    private static final class SocketHandle extends Handle {
        @Override
        int free(long resource) {
            return SocketCalls.close(resource);
        }

        @Override
        void wake(long resource) {
            SocketCalls.shut(resource, true, true);
        }
    }

    public OpenSocket(boolean isStream) {
        this.isStream = isStream;
    }

    public boolean isClosed() {
        return closed;
    }

    /** Null until it is bound. */
    public InetSocketAddress local() {
        return local;
    }

    /** Null unless it is connected. */
    public InetSocketAddress peer() {
        return peer;
    }

    public synchronized void close() {
        closed = true;
        handle.close();
    }

    public void requireOpen() throws SocketException {
        if (closed) {
            throw new SocketException("Socket is closed");
        }
    }

    private synchronized void create() throws SocketException {
        requireOpen();
        if (created) {
            return;
        }
        handle.closeWith(this);
        long socket = SocketCalls.open(isStream);
        if (FileCalls.isError(socket)) {
            throw failure((int) socket);
        }
        handle.adopt(socket);
        created = true;
    }

    private long enter() throws SocketException {
        if (!created) {
            create();
        }
        if (!handle.enter()) {
            throw new SocketException("Socket closed");
        }
        return handle.address();
    }

    private SocketException failure(int error) {
        String text = FileCalls.errorText(error);
        return closed ? new SocketException("Socket closed") : switch (FileCalls.kind(error)) {
            case FileCalls.REFUSED -> isStream ? new ConnectException(text)
                    : new PortUnreachableException();
            case FileCalls.NO_ROUTE -> new NoRouteToHostException(text);
            case FileCalls.BAD_ADDRESS, FileCalls.DENIED -> new BindException(text);
            default -> new SocketException(text);
        };
    }

    private int check(int result) throws SocketException {
        if (result < 0 || closed) {
            throw failure(Math.min(result, -1));
        }
        return result;
    }

    private static boolean wouldBlock(long result) {
        return FileCalls.isError(result) && FileCalls.kind(result) == FileCalls.WOULD_BLOCK;
    }

    private void awaitInput(long socket, String operation) throws IOException {
        if (check(SocketCalls.await(socket, false, timeout)) == 0) {
            throw new SocketTimeoutException(operation + " timed out");
        }
    }

    public static InetSocketAddress inetAddress(SocketAddress address) {
        if (address instanceof InetSocketAddress inet) {
            return inet;
        }
        throw new IllegalArgumentException("Unsupported address type");
    }

    private static InetSocketAddress decode(byte[] endpoint) throws SocketException {
        try {
            return SocketCalls.socketAddress(endpoint);
        } catch (UnknownHostException otherFamily) {
            throw new SocketException(otherFamily.getMessage());
        }
    }

    private void findLocal(long socket) throws SocketException {
        byte[] endpoint = SocketCalls.endpoint(null, 0);
        check(SocketCalls.localAddress(socket, endpoint));
        local = decode(endpoint);
    }

    /** Null asks for any free port. */
    public void bind(SocketAddress address) throws SocketException {
        requireOpen();
        if (local != null) {
            throw new SocketException("Already bound");
        }
        InetSocketAddress wanted = address == null ? new InetSocketAddress(0)
                : inetAddress(address);
        if (wanted.isUnresolved()) {
            throw new SocketException("Unresolved address");
        }
        long socket = enter();
        // What the system has done cannot be undone, so recording it must not be denied.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            check(SocketCalls.bind(socket,
                    SocketCalls.endpoint(wanted.getAddress(), wanted.getPort())));
            findLocal(socket);
            local = isStream ? new InetSocketAddress(wanted.getAddress(), local.getPort()) : local;
        } finally {
            VM.swapRegion(region);
            handle.leave();
        }
    }

    public void listen(int backlog) throws SocketException {
        long socket = enter();
        try {
            check(SocketCalls.listen(socket, backlog));
        } finally {
            handle.leave();
        }
    }

    /** Gives the next connection to a socket that has not been used yet. */
    public void accept(OpenSocket accepted) throws IOException {
        byte[] endpoint = SocketCalls.endpoint(null, 0);
        long socket = enter();
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            long result;
            while (wouldBlock(result = SocketCalls.accept(socket, endpoint))) {
                awaitInput(socket, "Accept");
            }
            if (FileCalls.isError(result)) {
                throw failure((int) result);
            }
            accepted.adopt(result, endpoint);
        } finally {
            VM.swapRegion(region);
            handle.leave();
        }
    }

    private synchronized void adopt(long socket, byte[] endpoint) throws SocketException {
        if (created || closed) {
            SocketCalls.close(socket);
            throw new SocketException("Socket is already in use");
        }
        handle.adopt(socket);
        handle.closeWith(this);
        created = true;
        findLocal(socket);
        peer = decode(endpoint);
    }

    /** A limit of 0 is none. Null disconnects a datagram socket. */
    public void connect(InetSocketAddress target, int millis) throws IOException {
        byte[] endpoint = target == null ? SocketCalls.endpoint(null, 0)
                : SocketCalls.endpoint(target.getAddress(), target.getPort());
        long socket = enter();
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            int result = SocketCalls.connect(socket, endpoint);
            check(wouldBlock(result) ? awaitConnection(socket, millis) : result);
            peer = target;
            if (target != null) {
                findLocal(socket);
            } else {
                keepPort(socket);
            }
        } finally {
            VM.swapRegion(region);
            handle.leave();
        }
    }

    private int awaitConnection(long socket, int millis) throws IOException {
        for (int left = millis; millis == 0 || left > 0; left -= CONNECT_SLICE_MILLIS) {
            int slice = millis == 0 ? CONNECT_SLICE_MILLIS : Math.min(left, CONNECT_SLICE_MILLIS);
            if (check(SocketCalls.await(socket, true, slice)) > 0) {
                return SocketCalls.outcome(socket);
            }
        }
        throw new SocketTimeoutException("Connect timed out");
    }

    /** Linux takes back a port of its own choice when a datagram socket is disconnected. */
    private void keepPort(long socket) throws SocketException {
        int port = local.getPort();
        findLocal(socket);
        if (local.getPort() == 0) {
            check(SocketCalls.bind(socket, SocketCalls.endpoint(local.getAddress(), port)));
            findLocal(socket);
        }
    }

    public void shut(boolean input, boolean output) throws SocketException {
        long socket = enter();
        try {
            check(SocketCalls.shut(socket, input, output));
        } finally {
            handle.leave();
        }
    }

    private int receive(byte[] bytes, int offset, int length, byte[] from) throws IOException {
        long socket = enter();
        try {
            int count;
            while (wouldBlock(count = SocketCalls.receive(socket, bytes, offset, length, from))) {
                awaitInput(socket, isStream ? "Read" : "Receive");
            }
            if (FileCalls.kind(count) == FileCalls.RESET && !closed) {
                throw new SocketException("Connection reset");
            }
            return check(count);
        } finally {
            handle.leave();
        }
    }

    /** Returns -1 at the end of the stream. */
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = receive(bytes, offset, length, null);
        return count == 0 ? -1 : count;
    }

    /** Fills a packet with at most {@code room} bytes, and returns their number. */
    public int receive(DatagramPacket packet, int room) throws IOException {
        byte[] endpoint = SocketCalls.endpoint(null, 0);
        int count = receive(packet.getData(), packet.getOffset(), room, endpoint);
        // The datagram cannot be put back.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            packet.setSocketAddress(decode(endpoint));
        } finally {
            VM.swapRegion(region);
        }
        return count;
    }

    /** A datagram needs a target, unless the socket is connected. */
    public void send(byte[] bytes, int offset, int length, InetAddress target, int port)
            throws SocketException {
        byte[] endpoint = isStream ? null : SocketCalls.endpoint(target, port);
        long socket = enter();
        try {
            int done = 0;
            do {
                int count;
                while (wouldBlock(count =
                        SocketCalls.send(socket, bytes, offset + done, length - done, endpoint))) {
                    check(SocketCalls.await(socket, true, 0));
                }
                done += check(count);
            } while (done < length);
        } finally {
            handle.leave();
        }
    }

    public void sendUrgent(int value) throws SocketException {
        long socket = enter();
        try {
            int result;
            while (wouldBlock(result = SocketCalls.sendUrgent(socket, value))) {
                check(SocketCalls.await(socket, true, 0));
            }
            check(result);
        } finally {
            handle.leave();
        }
    }

    public int available() throws SocketException {
        long socket = enter();
        try {
            return check(SocketCalls.available(socket));
        } finally {
            handle.leave();
        }
    }

    public int timeout() throws SocketException {
        requireOpen();
        return timeout;
    }

    public void setTimeout(int millis, String complaint) throws SocketException {
        requireOpen();
        if (millis < 0) {
            throw new IllegalArgumentException(complaint);
        }
        timeout = millis;
    }

    public int get(int option) throws SocketException {
        requireOpen();
        long socket = enter();
        try {
            return check(SocketCalls.getOption(socket, option));
        } finally {
            handle.leave();
        }
    }

    public void set(int option, int value) throws SocketException {
        if ((option == SEND_BUFFER || option == RECEIVE_BUFFER) && value <= 0) {
            throw new IllegalArgumentException(option == SEND_BUFFER ? "negative send size"
                    : "invalid receive size");
        }
        if (option == TRAFFIC_CLASS && (value < 0 || value > 255)) {
            throw new IllegalArgumentException("tc is not in range 0 -- 255");
        }
        requireOpen();
        long socket = enter();
        try {
            check(SocketCalls.setOption(socket, option, value));
        } finally {
            handle.leave();
        }
    }

    public void set(int option, boolean on) throws SocketException {
        set(option, on ? 1 : 0);
    }
}
