package java.net;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import takt.internal.InterfaceRecord;

/** A network interface that has an address. An alias such as eth0:1 is one of its own. */
public final class NetworkInterface {
    private final String name;
    private final List<InterfaceRecord> records = new ArrayList<>();

    private NetworkInterface(String name) {
        this.name = name;
    }

    public static Stream<NetworkInterface> networkInterfaces() throws SocketException {
        Map<String, NetworkInterface> byName = new LinkedHashMap<>();
        for (InterfaceRecord record : InterfaceRecord.all()) {
            byName.computeIfAbsent(record.name, NetworkInterface::new).records.add(record);
        }
        return byName.values().stream();
    }

    public static Enumeration<NetworkInterface> getNetworkInterfaces() throws SocketException {
        return Collections.enumeration(networkInterfaces().toList());
    }

    private static NetworkInterface find(Predicate<NetworkInterface> test) throws SocketException {
        return networkInterfaces().filter(test).findFirst().orElse(null);
    }

    public static NetworkInterface getByName(String name) throws SocketException {
        Objects.requireNonNull(name);
        return find(each -> each.name.equals(name));
    }

    public static NetworkInterface getByIndex(int index) throws SocketException {
        if (index < 0) {
            throw new IllegalArgumentException("Interface index can't be negative");
        }
        return find(each -> each.getIndex() == index);
    }

    public static NetworkInterface getByInetAddress(InetAddress address) throws SocketException {
        Objects.requireNonNull(address);
        return find(each -> each.inetAddresses().anyMatch(address::equals));
    }

    public String getName() {
        return name;
    }

    public String getDisplayName() {
        return name;
    }

    public int getIndex() {
        return records.get(0).index;
    }

    public Stream<InetAddress> inetAddresses() {
        return records.stream().map(record -> record.address);
    }

    public Enumeration<InetAddress> getInetAddresses() {
        return Collections.enumeration(inetAddresses().toList());
    }

    public List<InterfaceAddress> getInterfaceAddresses() {
        return new ArrayList<>(records.stream().map(InterfaceAddress::new).toList());
    }

    public Stream<NetworkInterface> subInterfaces() {
        return Stream.empty();
    }

    public Enumeration<NetworkInterface> getSubInterfaces() {
        return Collections.emptyEnumeration();
    }

    public NetworkInterface getParent() {
        return null;
    }

    public boolean isVirtual() {
        return false;
    }

    /** Asks again, since a link comes and goes. */
    private boolean has(int flag) throws SocketException {
        return InterfaceRecord.all().stream()
                .anyMatch(record -> record.name.equals(name) && (record.flags & flag) != 0);
    }

    public boolean isUp() throws SocketException {
        return has(InterfaceRecord.UP);
    }

    public boolean isLoopback() throws SocketException {
        return has(InterfaceRecord.LOOPBACK);
    }

    public boolean isPointToPoint() throws SocketException {
        return has(InterfaceRecord.POINT_TO_POINT);
    }

    public boolean supportsMulticast() throws SocketException {
        return has(InterfaceRecord.MULTICAST);
    }

    private String setting(String key) throws SocketException {
        String device = name.split(":")[0];
        try (InputStream in = new FileInputStream("/sys/class/net/" + device + "/" + key)) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII).trim();
        } catch (IOException failure) {
            throw new SocketException(failure.getMessage());
        }
    }

    public byte[] getHardwareAddress() throws SocketException {
        byte[] bytes = HexFormat.ofDelimiter(":").parseHex(setting("address"));
        return Arrays.equals(bytes, new byte[bytes.length]) ? null : bytes;
    }

    public int getMTU() throws SocketException {
        return Integer.parseInt(setting("mtu"));
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof NetworkInterface other && name.equals(other.name)
                && inetAddresses().toList().equals(other.inetAddresses().toList());
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "name:" + name + " (" + name + ")";
    }
}
