import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Addresses as values. The only name that is looked up is localhost. */
public class Addresses {
    public static void main(String[] args) throws IOException {
        String literals = "0.0.0.0 127.1 10.0.0.1 172.31.0.1 172.32.0.1 192.168.0.1 169.254.0.1 "
                + "224.0.0.1 224.0.1.1 239.192.0.1 239.255.0.1 :: ::1 [::ffff:1.2.3.4] ::1.2.3.4 "
                + "fe80::1%3 fec0::ff:80 ff02::1 ff0e::1 1:2:3:4:5:6:7:8 [1::2::3] [12345::]";
        for (String literal : literals.split(" ")) {
            Outcome.showType(literal, () -> describe(InetAddress.getByName(literal)));
        }
        Outcome.show("localhost", () -> Outcome.all(InetAddress.getByName("localhost"),
                InetAddress.getByName(null), InetAddress.getLoopbackAddress().getHostName()));
        Outcome.show("length", () -> InetAddress.getByAddress(new byte[5]));
        InetSocketAddress unresolved = InetSocketAddress.createUnresolved("Name", 1);
        Outcome.show("unresolved", () -> Outcome.all(unresolved, unresolved.getHostString(),
                unresolved.equals(InetSocketAddress.createUnresolved("name", 1)),
                unresolved.hashCode()));
        Outcome.show("socket addresses", () -> Outcome.all(new InetSocketAddress("::1", 2),
                new InetSocketAddress("localhost", 3),
                new InetSocketAddress("127.0.0.1", 4).getHostString()));
        Outcome.show("port", () -> new InetSocketAddress("localhost", 65536));
        Outcome.show("packet", () -> new DatagramPacket(new byte[2], 1, 2));
    }

    private static Object[] describe(InetAddress address) {
        return Outcome.all(address, address.hashCode(), address.isAnyLocalAddress(),
                address.isLoopbackAddress(), address.isLinkLocalAddress(),
                address.isSiteLocalAddress(), address.isMulticastAddress(), address.isMCGlobal(),
                address.isMCLinkLocal(), address.isMCSiteLocal(), address.isMCOrgLocal());
    }
}
