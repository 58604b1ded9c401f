package java.net;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import takt.internal.Bytes;
import takt.internal.SocketCalls;

/** An IP address, and perhaps the name it was found by. Lookups are not cached. */
public class InetAddress implements Serializable {
    static final int IPV4_BYTES = 4;
    static final int IPV6_BYTES = 16;
    private static final int ECHO_PORT = 7;

    final byte[] bytes;
    String name;

    InetAddress(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static InetAddress wildcard() {
        return new Inet4Address("0.0.0.0", new byte[IPV4_BYTES]);
    }

    public static InetAddress getLoopbackAddress() {
        return new Inet4Address("localhost", new byte[] {127, 0, 0, 1});
    }

    public static InetAddress getByAddress(byte[] bytes) throws UnknownHostException {
        return getByAddress(null, bytes);
    }

    public static InetAddress getByAddress(String host, byte[] bytes) throws UnknownHostException {
        if (bytes == null || bytes.length != IPV4_BYTES && bytes.length != IPV6_BYTES) {
            throw new UnknownHostException("addr is of illegal length");
        }
        boolean mapped = bytes.length == IPV6_BYTES && Bytes.get(bytes, 0, 8, false) == 0
                && Bytes.get(bytes, 8, 4, false) == 0xFFFF;
        if (bytes.length == IPV6_BYTES && !mapped) {
            return new Inet6Address(unbracket(host), bytes.clone(), -1);
        }
        return new Inet4Address(unbracket(host),
                Arrays.copyOfRange(bytes, bytes.length - IPV4_BYTES, bytes.length));
    }

    static String unbracket(String host) {
        return host != null && host.startsWith("[") && host.endsWith("]")
                ? host.substring(1, host.length() - 1) : host;
    }

    public static InetAddress getByName(String host) throws UnknownHostException {
        return getAllByName(host)[0];
    }

    public static InetAddress[] getAllByName(String host) throws UnknownHostException {
        if (host == null || host.isEmpty()) {
            return new InetAddress[] {getLoopbackAddress()};
        }
        if (host.startsWith("[") || host.contains(":")) {
            return new InetAddress[] {parseIpv6(host)};
        }
        byte[] literal = AddressText.ipv4(host, true);
        if (literal != null) {
            return new InetAddress[] {new Inet4Address(null, literal)};
        }
        if (host.indexOf(0) >= 0) {
            throw new UnknownHostException("NUL character not allowed in hostname");
        }
        return SocketCalls.lookUp(host);
    }

    private static InetAddress parseIpv6(String host) throws UnknownHostException {
        String text = unbracket(host);
        int percent = text.indexOf('%');
        byte[] literal = AddressText.ipv6(percent < 0 ? text : text.substring(0, percent));
        if (literal == null) {
            throw new UnknownHostException(text + ": invalid IPv6 address");
        }
        if (percent < 0) {
            return getByAddress(literal);
        }
        int scope = AddressText.number(text.substring(percent + 1), 10, 9);
        if (scope < 0) {
            throw new UnknownHostException("no such interface " + text.substring(percent + 1));
        }
        return new Inet6Address(null, literal, scope);
    }

    public static InetAddress getLocalHost() throws UnknownHostException {
        return getByName(SocketCalls.nameOf(null));
    }

    public String getHostName() {
        if (name == null) {
            name = getCanonicalHostName();
        }
        return name;
    }

    /** A name counts only if it leads back to this address. */
    public String getCanonicalHostName() {
        String found = SocketCalls.nameOf(this);
        try {
            return found != null && Arrays.asList(getAllByName(found)).contains(this) ? found
                    : getHostAddress();
        } catch (UnknownHostException unconfirmed) {
            return getHostAddress();
        }
    }

    public byte[] getAddress() {
        return bytes.clone();
    }

    public String getHostAddress() {
        return AddressText.format(bytes);
    }

    /** Whether the first bits are those of an IPv4 or of an IPv6 prefix, each given in 32 bits. */
    private boolean within(int ipv4Prefix, int ipv4Bits, int ipv6Prefix, int ipv6Bits) {
        int start = (int) Bytes.get(bytes, 0, 4, false);
        return bytes.length == IPV4_BYTES ? (start ^ ipv4Prefix) >>> 32 - ipv4Bits == 0
                : (start ^ ipv6Prefix) >>> 32 - ipv6Bits == 0;
    }

    private boolean withinIpv4(int prefix, int bits) {
        return bytes.length == IPV4_BYTES && within(prefix, bits, 0, 0);
    }

    private boolean hasMulticastScope(int scope) {
        return bytes.length == IPV6_BYTES && isMulticastAddress() && (bytes[1] & 0xF) == scope;
    }

    final boolean startsWithZeros(int count) {
        return Arrays.equals(bytes, 0, count, new byte[count], 0, count);
    }

    public boolean isMulticastAddress() {
        return within(0xE0000000, 4, 0xFF000000, 8);
    }

    public boolean isAnyLocalAddress() {
        return startsWithZeros(bytes.length);
    }

    public boolean isLoopbackAddress() {
        return bytes.length == IPV4_BYTES ? bytes[0] == 127 : startsWithZeros(15) && bytes[15] == 1;
    }

    public boolean isLinkLocalAddress() {
        return within(0xA9FE0000, 16, 0xFE800000, 10);
    }

    public boolean isSiteLocalAddress() {
        return within(0x0A000000, 8, 0xFEC00000, 10) || withinIpv4(0xAC100000, 12)
                || withinIpv4(0xC0A80000, 16);
    }

    public boolean isMCGlobal() {
        return hasMulticastScope(0xE)
                || withinIpv4(0xE0000000, 4) && !withinIpv4(0xEF000000, 8) && !isMCLinkLocal();
    }

    public boolean isMCNodeLocal() {
        return hasMulticastScope(1);
    }

    public boolean isMCLinkLocal() {
        return hasMulticastScope(2) || withinIpv4(0xE0000000, 24);
    }

    public boolean isMCSiteLocal() {
        return hasMulticastScope(5) || withinIpv4(0xEFFF0000, 16);
    }

    public boolean isMCOrgLocal() {
        return hasMulticastScope(8) || withinIpv4(0xEFC00000, 14);
    }

    /** Tries the echo port. A refusal is an answer too. */
    public boolean isReachable(int timeout) throws IOException {
        if (timeout < 0) {
            throw new IllegalArgumentException("timeout can't be negative");
        }
        try (Socket probe = new Socket()) {
            probe.connect(new InetSocketAddress(this, ECHO_PORT), timeout);
            return true;
        } catch (ConnectException answer) {
            return answer.getMessage().contains("refused");
        } catch (SocketException | SocketTimeoutException silence) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < bytes.length; i++) {
            hash += (bytes.length == IPV4_BYTES ? bytes[i] & 0xFF : bytes[i]) << 24 - 8 * (i % 4);
        }
        return hash;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof InetAddress && Arrays.equals(bytes, ((InetAddress) other).bytes);
    }

    @Override
    public String toString() {
        return (name == null ? "" : name) + "/" + getHostAddress();
    }
}
