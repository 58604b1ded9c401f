package java.util.jar;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a jar. Its first entry carries the extra field 0xCAFE, by which tools know a jar. */
public class JarOutputStream extends ZipOutputStream {
    private static final byte[] JAR_MARK = {(byte) 0xFE, (byte) 0xCA, 0, 0};

    private boolean marked;

    public JarOutputStream(OutputStream out) throws IOException {
        super(out);
    }

    public JarOutputStream(OutputStream out, Manifest manifest) throws IOException {
        super(out);
        Objects.requireNonNull(manifest, "man");
        putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
        manifest.write(this);
        closeEntry();
    }

    @Override
    public void putNextEntry(ZipEntry entry) throws IOException {
        byte[] extra = entry.getExtra() == null ? new byte[0] : entry.getExtra();
        if (!marked && (extra.length < JAR_MARK.length || extra[0] != JAR_MARK[0]
                || extra[1] != JAR_MARK[1])) {
            byte[] longer = Arrays.copyOf(JAR_MARK, JAR_MARK.length + extra.length);
            System.arraycopy(extra, 0, longer, JAR_MARK.length, extra.length);
            entry.setExtra(longer);
        }
        super.putNextEntry(entry);
        marked = true;
    }
}
