import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** File channels, locks and mappings, and the adapters to streams. */
public class FileChannels {
    public static void main(String[] args) throws IOException {
        Path path = Path.of("file");
        FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE,
                StandardOpenOption.READ, StandardOpenOption.WRITE);
        ByteBuffer direct = ByteBuffer.allocateDirect(9000).put(Outcome.sample(9000)).flip();
        Outcome.show("write",
                () -> Outcome.all(channel.write(new ByteBuffer[] {ByteBuffer.wrap(new byte[] {1,
                2}), direct}), channel.write(ByteBuffer.wrap(new byte[] {7}), 9005),
                channel.position(), channel.size()));
        ByteBuffer small = ByteBuffer.allocate(5);
        Outcome.show("read", () -> Outcome.all(channel.read(direct.clear(), 1),
                direct.flip().hashCode(), channel.read(small), channel.read(small), small.array()));
        Outcome.show("truncate", () -> Outcome.all(channel.truncate(20).position(),
                channel.truncate(99).size(),
                channel.position(3).read(new ByteBuffer[] {small.clear(), direct})));
        Outcome.show("map", () -> Outcome.all(channel.map(FileChannel.MapMode.READ_ONLY, 1, 8)
                .getLong(), channel.map(FileChannel.MapMode.PRIVATE, 0, 2).put(0, (byte) 9).get(0),
                Files.readAllBytes(path)));
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        Outcome.show("transfer", () -> Outcome.all(channel.transferTo(15, 99,
                Channels.newChannel(copy)), channel.transferFrom(Channels.newChannel(
                Outcome.trickle(copy.toByteArray(), 2)), 20, 4), Files.readAllBytes(path)));
        Outcome.show("negative", () -> channel.read(small, -1));
        Outcome.show("read-only buffer", () -> channel.read(small.asReadOnlyBuffer()));
        FileLock lock = channel.lock(0, 10, false);
        Outcome.show("overlap", () -> channel.tryLock(9, 2, true));
        lock.release();
        FileLock second = channel.tryLock();
        channel.force(true);
        channel.close();
        Outcome.show("locks",
                () -> Outcome.all(lock.isValid(), second.isValid(), second.isShared()));
        Outcome.show("closed", channel::size);
        streams(path);
    }

    private static void streams(Path path) throws IOException {
        FileInputStream in = new FileInputStream(path.toFile());
        Outcome.show("shared position", () -> Outcome.all(in.read(), in.getChannel().position(),
                in.getChannel().position(19) != null, in.available()));
        Outcome.show("not writable", () -> in.getChannel().write(ByteBuffer.allocate(1)));
        in.getChannel().close();
        Outcome.show("closed with it", in::read);
        try (FileOutputStream out = new FileOutputStream(path.toFile(), true)) {
            Outcome.show("append", () -> out.getChannel().position());
        }
        try (Writer out =
                Channels.newWriter(Files.newByteChannel(path, StandardOpenOption.WRITE), "UTF-8")) {
            out.write("\u00E9\n");
        }
        try (Reader reader = Channels.newReader(FileChannel.open(path), "UTF-8")) {
            Outcome.show("reader", () -> new BufferedReader(reader).readLine());
        }
        FileChannel doomed = FileChannel.open(path, StandardOpenOption.DELETE_ON_CLOSE);
        Thread.currentThread().interrupt();
        Outcome.show("interrupted", () -> doomed.read(ByteBuffer.allocate(1)));
        Outcome.show("afterwards",
                () -> Outcome.all(Thread.interrupted(), doomed.isOpen(), Files.exists(path)));
    }
}
