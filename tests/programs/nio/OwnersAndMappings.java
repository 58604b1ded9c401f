import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.TreeSet;

/** POSIX attributes, volumes, and mapped buffers that write to their file. */
public class OwnersAndMappings {
    static void owners(Path file) throws Exception {
        PosixFileAttributeView view =
                Files.getFileAttributeView(file, PosixFileAttributeView.class);
        view.setPermissions(PosixFilePermissions.fromString("rw-r----x"));
        PosixFileAttributes seen = Files.readAttributes(file, PosixFileAttributes.class);
        Outcome.show("posix", () -> Outcome.all(view.name(), seen.owner(), seen.group(),
                PosixFilePermissions.toString(seen.permissions()),
                Files.getFileAttributeView(file, FileOwnerAttributeView.class).name()));
        UserPrincipalLookupService accounts = file.getFileSystem().getUserPrincipalLookupService();
        Outcome.show("by name",
                () -> accounts.lookupPrincipalByName(seen.owner().getName()).equals(seen.owner()));
        Outcome.show("unknown", () -> accounts.lookupPrincipalByGroupName("no such group"));
        // Only root may give a file away; for others both VMs must refuse.
        Outcome.showType("give away", () -> Files.getOwner(
                Files.setOwner(file, accounts.lookupPrincipalByName("daemon"))));
        Outcome.attempt("group as owner", () -> view.setOwner(seen.group()));
        Outcome.attempt("group", () -> view.setGroup(seen.group()));
        Outcome.show("names", () -> new TreeSet<>(Files.readAttributes(file, "posix:*").keySet()));
        Files.setAttribute(file, "posix:permissions", PosixFilePermissions.fromString("rw-------"));
        Outcome.show("set",
                () -> PosixFilePermissions.toString(view.readAttributes().permissions()));
        Outcome.show("wrong view", () -> Files.getAttribute(file, "owner"));
        Outcome.show("fixed", () -> Files.setAttribute(file, "posix:size", 1L));
    }

    static void mappings(Path file) throws Exception {
        MappedByteBuffer region;
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            region = open.getChannel().map(FileChannel.MapMode.READ_WRITE, 3, 40);
            region.put((byte) 1).putShort((short) 0x203).put(new byte[] {4, 5});
            open.seek(4);
            Outcome.show("seen by the file", open::readInt);
        }
        System.gc();
        region.put(5, (byte) 6).slice(8, 16).asIntBuffer().put(1, 7).put(new int[] {8});
        region.duplicate().position(24).put(ByteBuffer.wrap(new byte[] {9, 10}));
        region.position(28).asCharBuffer().append("ab").subSequence(1, 3).put('c');
        Outcome.show("after closing", () -> Files.readAllBytes(file));
        region.compact().force();
        Outcome.show("compacted", () -> Files.readAllBytes(file));
    }

    public static void main(String[] args) throws Exception {
        owners(Files.createFile(Path.of("owned")));
        mappings(Path.of("mapped"));
        FileStore store = Files.getFileStore(Path.of("mapped"));
        Outcome.show("volume", () -> Outcome.all(store.type(), store.isReadOnly(),
                store.getTotalSpace() == Path.of(".").toFile().getTotalSpace(),
                store.equals(Files.getFileStore(Path.of("."))),
                store.supportsFileAttributeView("posix"),
                Files.getFileStore(Path.of("/proc/self")).type()));
        Outcome.show("no volume", () -> Files.getFileStore(Path.of("absent")));
    }
}
