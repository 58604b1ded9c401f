package java.net;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.jar.Manifest;
import takt.internal.ClassSource;
import takt.internal.SearchPath;

/** Loads from folders and jars named by file URLs. Any other URL holds nothing. */
public class URLClassLoader extends SecureClassLoader implements Closeable {
    static {
        registerAsParallelCapable();
    }

    private final UrlPath path;

    private static final class UrlPath extends SearchPath {
        private final List<URL> given;
        private int nextGiven;

        /** What the Class-Path headers of opened jars name; it comes before the next given URL. */
        private final List<URL> referred = new ArrayList<>();

        private final Set<String> tried = new HashSet<>();
        private final URLStreamHandler jarHandler;
        private boolean closed;

        UrlPath(URL[] urls, URLStreamHandlerFactory handlers) {
            jarHandler = handlers == null ? null : handlers.createURLStreamHandler("jar");
            given = new ArrayList<>(List.of(urls));
        }

        @Override
        protected boolean openNext() {
            if (closed || (referred.isEmpty() && nextGiven == given.size())) {
                return false;
            }
            URL url = referred.isEmpty() ? given.get(nextGiven++) : referred.remove(0);
            try {
                if (tried.add(url.toString())) {
                    open(url);
                }
            } catch (IOException | IllegalArgumentException unreadable) {
                // As on a class path, what cannot be read is skipped.
            }
            return true;
        }

        private void open(URL url) throws IOException {
            String text = url.toString();
            if (text.startsWith("jar:") && text.endsWith("!/")) {
                open(new URL(text.substring("jar:".length(), text.length() - "!/".length())));
            } else if (url.getProtocol().equals("file")) {
                // A plus is a space only in forms.
                String name = URLDecoder.decode(
                        url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
                ClassSource source =
                        new ClassSource(url, new File(name), name.endsWith("/"), jarHandler);
                opened.add(source);
                follow(url, source.manifest());
            }
        }

        private void follow(URL jar, Manifest manifest) throws IOException {
            String header =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
            StringTokenizer names = new StringTokenizer(header == null ? "" : header);
            for (int i = 0; names.hasMoreTokens(); i++) {
                referred.add(i, new URL(jar, names.nextToken()));
            }
        }

        synchronized void add(URL url) {
            if (url != null && !closed && !given.contains(url)) {
                given.add(url);
            }
        }

        synchronized URL[] urls() {
            return given.toArray(new URL[0]);
        }

        synchronized void close() throws IOException {
            closed = true;
            while (!opened.isEmpty()) {
                opened.remove(opened.size() - 1).close();
            }
        }
    }

    public URLClassLoader(
            String name, URL[] urls, ClassLoader parent, URLStreamHandlerFactory handlers) {
        super(name, parent);
        path = new UrlPath(urls, handlers);
    }

    public URLClassLoader(URL[] urls, ClassLoader parent, URLStreamHandlerFactory handlers) {
        this(null, urls, parent, handlers);
    }

    public URLClassLoader(String name, URL[] urls, ClassLoader parent) {
        this(name, urls, parent, null);
    }

    public URLClassLoader(URL[] urls, ClassLoader parent) {
        this(null, urls, parent);
    }

    public URLClassLoader(URL[] urls) {
        this(urls, getSystemClassLoader());
    }

    public static URLClassLoader newInstance(URL[] urls, ClassLoader parent) {
        return new URLClassLoader(urls, parent);
    }

    public static URLClassLoader newInstance(URL[] urls) {
        return new URLClassLoader(urls);
    }

    protected void addURL(URL url) {
        path.add(url);
    }

    public URL[] getURLs() {
        return path.urls();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String fileName = name.replace('.', '/') + ".class";
        ClassSource source = path.sourceOf(fileName);
        if (source == null) {
            throw new ClassNotFoundException(name);
        }
        try {
            byte[] file = source.readClass(fileName);
            int dot = name.lastIndexOf('.');
            if (dot >= 0) {
                preparePackage(name.substring(0, dot), source);
            }
            CodeSource origin = new CodeSource(source.location(), (CodeSigner[]) null);
            return defineClass(name, file, 0, file.length, origin);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    private void preparePackage(String name, ClassSource source) throws IOException {
        Manifest manifest = source.manifest();
        Package known;
        synchronized (path) {
            known = getDefinedPackage(name);
            if (known == null) {
                known = definePackage(
                        name, manifest != null ? manifest : new Manifest(), source.location());
            }
        }
        if (known != null && known.isSealed() && !known.isSealed(source.location())) {
            throw new SecurityException("sealing violation: package " + name + " is sealed");
        }
    }

    protected Package definePackage(String name, Manifest manifest, URL url) {
        String[] h = ClassSource.packageHeaders(Objects.requireNonNull(manifest), name);
        URL sealBase = "true".equalsIgnoreCase(h[ClassSource.SEALED]) ? url : null;
        return definePackage(name, h[0], h[1], h[2], h[3], h[4], h[5], sealBase);
    }

    @Override
    public URL findResource(String name) {
        return path.find(name);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        return path.findAll(name);
    }

    @Override
    public void close() throws IOException {
        path.close();
    }
}
