import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.Random;

/** Binary values through data streams and a random-access file. */
public class DataStreams {
    public static void main(String[] args) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes, 5));
        write(out);
        out.close();
        Outcome.show("written", () -> out.size() + Arrays.toString(bytes.toByteArray()));
        read(new DataInputStream(Outcome.trickle(bytes.toByteArray(), 3)));
        try (RandomAccessFile file = new RandomAccessFile("data", "rw")) {
            write(file);
            file.seek(0);
            read(file);
            file.setLength(4);
            Outcome.show("cut",
                    () -> Outcome.all(file.length(), file.getFilePointer(), file.skipBytes(3)));
            file.seek(9);
            file.write(200);
            file.seek(8);
            Outcome.show("gap", () -> Outcome.all(file.read(), file.read(), file.read()));
            Outcome.attempt("seek", () -> file.seek(-1));
        }
        Outcome.show("mode", () -> new RandomAccessFile("data", "w"));
        try (RandomAccessFile file = new RandomAccessFile("data", "r")) {
            Outcome.attempt("read-only", () -> file.write(1));
        }
        Outcome.attempt("too long",
                () -> new DataOutputStream(bytes).writeUTF("\u20AC".repeat(21846)));
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            byte[] utf = ("\0\3" + Outcome.draw(random, 5, "a", "\0", "\u0080", "\u00BF", "\u00C1",
                    "\u00E2", "\u00F0")).getBytes("ISO-8859-1");
            Outcome.note(Arrays.toString(utf),
                    () -> new DataInputStream(new ByteArrayInputStream(utf)).readUTF());
        }
        Outcome.endBatch("modified UTF-8");
    }

    private static void write(DataOutput out) throws IOException {
        out.writeBoolean(true);
        out.writeByte(-2);
        out.writeByte(-2);
        out.writeShort(-300);
        out.writeShort(-300);
        out.writeChar('\uFEDC');
        out.writeInt(0x80FF7F01);
        out.writeLong(0x8090A0B0C0D0E0F0L);
        out.writeFloat(Float.NaN);
        out.writeDouble(-0.0);
        out.writeUTF("a\0\u00E9\u20AC\uD83D\uDE00\uD800");
        out.writeChars("\u0141z");
        out.writeBytes("one\r\n\u0141\rlast");
    }

    private static void read(DataInput in) {
        Outcome.show("small", () -> Outcome.all(in.readBoolean(), in.readByte(),
                in.readUnsignedByte(), in.readShort(), in.readUnsignedShort(), in.readChar()));
        Outcome.show("large",
                () -> Outcome.all(in.readInt(), in.readLong(), in.readFloat(), in.readDouble()));
        Outcome.show("text", () -> Outcome.all(in.readUTF(), in.skipBytes(4), in.readLine(),
                in.readLine(), in.readLine(), in.readLine()));
        Outcome.show("end", in::readInt);
        Outcome.attempt("fully", () -> in.readFully(new byte[1]));
    }
}
