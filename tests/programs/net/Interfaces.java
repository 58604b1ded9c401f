import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;

/** The loopback interface, as the system lists it. Nothing is sent. */
public class Interfaces {
    public static void main(String[] args) throws Exception {
        NetworkInterface local =
                NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress());
        Outcome.show("facts", () -> Outcome.all(local, local.getIndex(), local.isUp(),
                local.isLoopback(), local.isPointToPoint(), local.supportsMulticast(),
                local.getHardwareAddress(), local.getMTU()));
        Outcome.show("subnets", () -> local.getInterfaceAddresses().stream()
                .filter(subnet -> subnet.getAddress() instanceof Inet4Address)
                .map(subnet -> subnet.getAddress() + " " + subnet.getNetworkPrefixLength())
                .sorted().toList());
        Outcome.show("found again", () -> Outcome.all(
                local.equals(NetworkInterface.getByName(local.getName())),
                local.equals(NetworkInterface.getByIndex(local.getIndex())),
                NetworkInterface.networkInterfaces().anyMatch(local::equals)));
        Outcome.show("unknown", () -> NetworkInterface.getByName("no such"));
        Outcome.show("negative", () -> NetworkInterface.getByIndex(-1));
    }
}
