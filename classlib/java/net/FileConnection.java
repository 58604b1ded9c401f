package java.net;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import takt.internal.Percent;

/** Reads the file behind a file: URL. A directory reads as the sorted list of its names. */
final class FileConnection extends URLConnection {
    private final File file;
    private InputStream in;

    FileConnection(URL url) throws IOException {
        super(url);
        file = fileOf(url);
    }

    static File fileOf(URL url) throws IOException {
        String host = url.getHost();
        if (!url.getProtocol().equals("file")
                || host != null && !host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
            throw new UnknownServiceException("Not a local file: " + url);
        }
        return new File(Percent.unescape(url.getPath(), null));
    }

    @Override
    public void connect() throws IOException {
        if (connected) {
            return;
        }
        String[] names = file.list();
        if (names == null) {
            in = new BufferedInputStream(new FileInputStream(file));
        } else {
            Arrays.sort(names, String.CASE_INSENSITIVE_ORDER);
            in = new ByteArrayInputStream(
                    (String.join("\n", names) + (names.length > 0 ? "\n" : "")).getBytes());
        }
        connected = true;
    }

    @Override
    public InputStream getInputStream() throws IOException {
        connect();
        return in;
    }

    @Override
    public long getLastModified() {
        return file.lastModified();
    }

    @Override
    public String getHeaderField(String name) {
        if ("content-length".equalsIgnoreCase(name)) {
            return Long.toString(file.length());
        }
        if (!"content-type".equalsIgnoreCase(name)) {
            return null;
        }
        return file.isDirectory() ? "text/plain"
                : Objects.toString(guessContentTypeFromName(file.getName()), "content/unknown");
    }
}
