package java.net;

import java.util.Objects;
import takt.internal.InterfaceRecord;

/** An address of a network interface, with its subnet. */
public class InterfaceAddress {
    private final InterfaceRecord record;

    InterfaceAddress(InterfaceRecord record) {
        this.record = record;
    }

    public InetAddress getAddress() {
        return record.address;
    }

    public InetAddress getBroadcast() {
        return record.broadcast;
    }

    public short getNetworkPrefixLength() {
        return (short) record.prefixLength;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof InterfaceAddress other && record.address.equals(other.getAddress())
                && Objects.equals(record.broadcast, other.getBroadcast())
                && record.prefixLength == other.record.prefixLength;
    }

    @Override
    public int hashCode() {
        return record.address.hashCode() + Objects.hashCode(record.broadcast) + record.prefixLength;
    }

    @Override
    public String toString() {
        return record.address + "/" + record.prefixLength + " [" + record.broadcast + "]";
    }
}
