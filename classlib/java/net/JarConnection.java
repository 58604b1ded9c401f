package java.net;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Reads from a local jar. Nothing is cached: closing the stream closes the jar. */
final class JarConnection extends JarURLConnection {
    private JarFile jar;
    private JarEntry entry;
    /** The program holds the jar itself, and so decides when it is closed. */
    private boolean shared;

    JarConnection(URL url) throws MalformedURLException {
        super(url);
    }

    @Override
    public void connect() throws IOException {
        if (jar != null) {
            return;
        }
        JarFile opened = new JarFile(FileConnection.fileOf(getJarFileURL()));
        entry = getEntryName() == null ? null : opened.getJarEntry(getEntryName());
        if (entry == null && getEntryName() != null) {
            opened.close();
            throw new FileNotFoundException(
                    "JAR entry " + getEntryName() + " not found in " + opened.getName());
        }
        jar = opened;
        connected = true;
    }

    @Override
    public JarFile getJarFile() throws IOException {
        connect();
        shared = true;
        return jar;
    }

    @Override
    public InputStream getInputStream() throws IOException {
        connect();
        if (entry == null) {
            throw new IOException("no entry name specified");
        }
        JarFile source = jar;
        InputStream stream = new FilterInputStream(source.getInputStream(entry)) {
            @Override
            public void close() throws IOException {
                super.close();
                if (jar != source || !shared) {
                    source.close();
                }
            }
        };
        // The stream now owns the jar. A further request opens it anew.
        jar = shared ? jar : null;
        return stream;
    }

    @Override
    public Object getContent() throws IOException {
        return getEntryName() == null ? getJarFile() : super.getContent();
    }

    @Override
    public long getContentLengthLong() {
        try {
            if (entry == null) {
                connect();
            }
            return entry != null ? entry.getSize() : new File(jar.getName()).length();
        } catch (IOException unreadable) {
            return -1;
        }
    }

    @Override
    public long getLastModified() {
        try {
            return FileConnection.fileOf(getJarFileURL()).lastModified();
        } catch (IOException notLocal) {
            return 0;
        }
    }

    @Override
    public String getContentType() {
        return getEntryName() == null ? "x-java/jar"
                : Objects.toString(guessContentTypeFromName(getEntryName()), "content/unknown");
    }
}
