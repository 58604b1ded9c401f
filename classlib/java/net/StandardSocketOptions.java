package java.net;

import java.util.Set;
import takt.internal.OpenSocket;

/** The settings that sockets have. */
public final class StandardSocketOptions {
    public static final SocketOption<Boolean> SO_BROADCAST =
            new Option<>("SO_BROADCAST", Boolean.class, OpenSocket.BROADCAST);
    public static final SocketOption<Boolean> SO_KEEPALIVE =
            new Option<>("SO_KEEPALIVE", Boolean.class, OpenSocket.KEEP_ALIVE);
    public static final SocketOption<Integer> SO_SNDBUF =
            new Option<>("SO_SNDBUF", Integer.class, OpenSocket.SEND_BUFFER);
    public static final SocketOption<Integer> SO_RCVBUF =
            new Option<>("SO_RCVBUF", Integer.class, OpenSocket.RECEIVE_BUFFER);
    public static final SocketOption<Boolean> SO_REUSEADDR =
            new Option<>("SO_REUSEADDR", Boolean.class, OpenSocket.REUSE_ADDRESS);
    public static final SocketOption<Integer> SO_LINGER =
            new Option<>("SO_LINGER", Integer.class, OpenSocket.LINGER);
    public static final SocketOption<Integer> IP_TOS =
            new Option<>("IP_TOS", Integer.class, OpenSocket.TRAFFIC_CLASS);
    public static final SocketOption<Boolean> TCP_NODELAY =
            new Option<>("TCP_NODELAY", Boolean.class, OpenSocket.NO_DELAY);

    static final Set<SocketOption<?>> OF_CLIENTS = Set.of(SO_KEEPALIVE, SO_SNDBUF, SO_RCVBUF,
            SO_REUSEADDR, SO_LINGER, IP_TOS, TCP_NODELAY);
    static final Set<SocketOption<?>> OF_SERVERS = Set.of(SO_RCVBUF, SO_REUSEADDR, IP_TOS);
    static final Set<SocketOption<?>> OF_DATAGRAMS =
            Set.of(SO_BROADCAST, SO_SNDBUF, SO_RCVBUF, SO_REUSEADDR, IP_TOS);

    private static final class Option<T> implements SocketOption<T> {
        private final String name;
        private final Class<T> type;
        final int number;

        Option(String name, Class<T> type, int number) {
            this.name = name;
            this.type = type;
            this.number = number;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Class<T> type() {
            return type;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private StandardSocketOptions() {}

    private static int numberOf(SocketOption<?> option, Set<SocketOption<?>> supported) {
        if (!supported.contains(option)) {
            throw new UnsupportedOperationException("'" + option + "' not supported");
        }
        return ((Option<?>) option).number;
    }

    static int lingerSetting(int seconds) {
        return Math.max(-1, Math.min(seconds, 0xFFFF)) + 1;
    }

    static <T> T get(OpenSocket socket, SocketOption<T> option, Set<SocketOption<?>> supported)
            throws SocketException {
        int value = socket.get(numberOf(option, supported));
        if (option.type() == Boolean.class) {
            return option.type().cast(value != 0);
        }
        return option.type().cast(option == SO_LINGER ? value - 1 : value);
    }

    static <T> void set(OpenSocket socket, SocketOption<T> option, T value,
            Set<SocketOption<?>> supported) throws SocketException {
        int number = numberOf(option, supported);
        if (!option.type().isInstance(value)) {
            throw new IllegalArgumentException("Invalid value '" + value + "'");
        }
        if (value instanceof Integer amount) {
            socket.set(number, option == SO_LINGER ? lingerSetting(amount) : amount);
        } else {
            socket.set(number, (Boolean) value);
        }
    }
}
