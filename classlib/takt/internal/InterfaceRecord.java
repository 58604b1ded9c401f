package takt.internal;

import java.net.InetAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** One address of a network interface, read from a struct port_interface. */
public final class InterfaceRecord {
    public static final int UP = 1;
    public static final int LOOPBACK = 2;
    public static final int POINT_TO_POINT = 4;
    public static final int MULTICAST = 8;

    private static final int INDEX_AT = 16;
    private static final int FLAGS_AT = 20;
    private static final int ADDRESS_AT = 21;
    private static final int MASK_AT = ADDRESS_AT + SocketCalls.ENDPOINT_SIZE;
    private static final int BROADCAST_AT = MASK_AT + SocketCalls.ENDPOINT_SIZE;
    private static final int SIZE = BROADCAST_AT + SocketCalls.ENDPOINT_SIZE;

    public final String name;
    public final int index;
    public final int flags;
    public final InetAddress address;
    public final int prefixLength;
    /** Null if there is none. */
    public final InetAddress broadcast;

    private InterfaceRecord(byte[] records, int at) throws UnknownHostException {
        String padded = new String(records, at, INDEX_AT, StandardCharsets.UTF_8);
        name = padded.substring(0, padded.indexOf(0));
        index = (int) Bytes.get(records, at + INDEX_AT, Integer.BYTES, false);
        flags = records[at + FLAGS_AT];
        address = SocketCalls.address(null, records, at + ADDRESS_AT);
        int ones = 0;
        for (int i = 1; i <= records[at + MASK_AT]; i++) {
            ones += Integer.bitCount(records[at + MASK_AT + i] & 0xFF);
        }
        prefixLength = ones;
        broadcast = records[at + BROADCAST_AT] == 0 ? null
                : SocketCalls.address(null, records, at + BROADCAST_AT);
    }

    public static List<InterfaceRecord> all() throws SocketException {
        byte[] records = new byte[SIZE];
        int count;
        while ((count = SocketCalls.listInterfaces(records)) > records.length / SIZE) {
            records = new byte[count * SIZE];
        }
        if (count < 0) {
            throw new SocketException(FileCalls.errorText(count));
        }
        List<InterfaceRecord> all = new ArrayList<>();
        try {
            for (int i = 0; i < count; i++) {
                all.add(new InterfaceRecord(records, i * SIZE));
            }
        } catch (UnknownHostException malformed) {
            throw new SocketException(malformed.getMessage());
        }
        return all;
    }
}
