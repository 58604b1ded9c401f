package java.net;

/** An IPv4 address. */
public final class Inet4Address extends InetAddress {
    Inet4Address(String name, byte[] bytes) {
        super(name, bytes);
    }
}
