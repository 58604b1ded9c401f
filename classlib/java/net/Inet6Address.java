package java.net;

/** An IPv6 address. Its scope, if it has one, is a number. */
public final class Inet6Address extends InetAddress {
    /** Negative if there is none. */
    private final int scope;

    Inet6Address(String name, byte[] bytes, int scope) {
        super(name, bytes);
        this.scope = scope;
    }

    public static Inet6Address getByAddress(String host, byte[] bytes, int scope)
            throws UnknownHostException {
        if (bytes == null || bytes.length != IPV6_BYTES) {
            throw new UnknownHostException("addr is of illegal length");
        }
        return new Inet6Address(unbracket(host), bytes.clone(), scope);
    }

    public int getScopeId() {
        return Math.max(scope, 0);
    }

    public boolean isIPv4CompatibleAddress() {
        return startsWithZeros(IPV6_BYTES - IPV4_BYTES);
    }

    @Override
    public String getHostAddress() {
        return scope < 0 ? super.getHostAddress() : super.getHostAddress() + "%" + scope;
    }
}
