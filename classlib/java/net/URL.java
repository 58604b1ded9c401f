package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import takt.internal.VM;

/** A resource's location. Its protocol's handler parses, compares and opens it. */
public final class URL implements Serializable {
    private static URLStreamHandlerFactory factory;

    private final String protocol;
    final URLStreamHandler handler;
    private String host;
    private int port = -1;
    private String authority;
    private String userInfo;
    private String path;
    private String query;
    private String ref;

    public URL(String protocol, String host, String file) throws MalformedURLException {
        this(protocol, host, -1, file, null);
    }

    public URL(String protocol, String host, int port, String file) throws MalformedURLException {
        this(protocol, host, port, file, null);
    }

    public URL(String protocol, String host, int port, String file, URLStreamHandler handler)
            throws MalformedURLException {
        this.protocol = protocol.toLowerCase();
        if (host != null) {
            if (port < -1) {
                throw new MalformedURLException("Invalid port number :" + port);
            }
            this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
            this.port = port;
            authority = port == -1 ? this.host : this.host + ":" + port;
        }
        int hash = file.indexOf('#');
        ref = hash < 0 ? null : file.substring(hash + 1);
        setFile(hash < 0 ? file : file.substring(0, hash));
        this.handler = handler != null ? handler : handlerFor(this.protocol);
    }

    public URL(String spec) throws MalformedURLException {
        this(null, spec, (URLStreamHandler) null);
    }

    public URL(URL context, String spec) throws MalformedURLException {
        this(context, spec, null);
    }

    public URL(URL context, String spec, URLStreamHandler given) throws MalformedURLException {
        if (spec == null) {
            throw new MalformedURLException();
        }
        String text = spec.trim();
        text = text.regionMatches(true, 0, "url:", 0, 4) ? text.substring(4) : text;
        String named = protocolOf(text);
        boolean inherits = context != null && (named == null || named.equals(context.protocol));
        if (named == null && !inherits) {
            throw new MalformedURLException("no protocol: " + spec);
        }
        protocol = inherits ? context.protocol : named;
        handler = given != null ? given : inherits ? context.handler : handlerFor(protocol);
        int start = named == null ? 0 : named.length() + 1;
        int hash = text.indexOf('#', start);
        int end = hash < 0 ? text.length() : hash;
        if (inherits && (named == null || context.path != null && context.path.startsWith("/"))) {
            boolean sameDocument = start == end;
            set(context.host, context.port, context.authority, context.userInfo, context.path,
                    sameDocument ? context.query : null, sameDocument ? context.ref : null);
        }
        ref = hash < 0 ? ref : text.substring(hash + 1);
        try {
            handler.parseURL(this, text, start, end);
        } catch (RuntimeException bad) {
            if (VM.isDenial(bad)) {
                throw bad;
            }
            throw (MalformedURLException) new MalformedURLException(bad.getMessage())
                    .initCause(bad);
        }
    }

    private static String protocolOf(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':' && i > 0) {
                return text.substring(0, i).toLowerCase();
            }
            if (!Character.isLetter(c)
                    && (i == 0 || !Character.isDigit(c) && "+-.".indexOf(c) < 0)) {
                break;
            }
        }
        return null;
    }

    private static synchronized URLStreamHandlerFactory factory() {
        return factory;
    }

    public static synchronized void setURLStreamHandlerFactory(URLStreamHandlerFactory newFactory) {
        if (factory != null) {
            throw new Error("factory already defined");
        }
        factory = newFactory;
    }

    private static URLStreamHandler handlerFor(String protocol) throws MalformedURLException {
        URLStreamHandlerFactory custom = factory();
        URLStreamHandler found = custom == null ? null : custom.createURLStreamHandler(protocol);
        return found != null ? found : new BuiltinHandler(protocol);
    }

    private void setFile(String file) {
        int mark = file.lastIndexOf('?');
        path = mark < 0 ? file : file.substring(0, mark);
        query = mark < 0 ? null : file.substring(mark + 1);
    }

    void set(String newHost, int newPort, String newAuthority, String newUserInfo, String newPath,
            String newQuery, String newRef) {
        host = newHost;
        port = newPort;
        authority = newAuthority;
        userInfo = newUserInfo;
        path = newPath;
        query = newQuery;
        ref = newRef;
    }

    public String getProtocol() {
        return protocol;
    }

    public String getAuthority() {
        return authority;
    }

    public String getUserInfo() {
        return userInfo;
    }

    public String getHost() {
        return host;
    }

    public int getPort() {
        return port;
    }

    public int getDefaultPort() {
        return handler.getDefaultPort();
    }

    public String getPath() {
        return path;
    }

    public String getQuery() {
        return query;
    }

    public String getFile() {
        return query == null ? path : path + "?" + query;
    }

    public String getRef() {
        return ref;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof URL && handler.equals(this, (URL) other);
    }

    @Override
    public int hashCode() {
        return handler.hashCode(this);
    }

    public boolean sameFile(URL other) {
        return handler.sameFile(this, other);
    }

    @Override
    public String toString() {
        return toExternalForm();
    }

    public String toExternalForm() {
        return handler.toExternalForm(this);
    }

    public URI toURI() throws URISyntaxException {
        return new URI(toString());
    }

    public URLConnection openConnection() throws IOException {
        return handler.openConnection(this);
    }

    public URLConnection openConnection(Proxy proxy) throws IOException {
        if (proxy == null) {
            throw new IllegalArgumentException("proxy can not be null");
        }
        return handler.openConnection(this, proxy);
    }

    public InputStream openStream() throws IOException {
        return openConnection().getInputStream();
    }

    public Object getContent() throws IOException {
        return openConnection().getContent();
    }

    public Object getContent(Class<?>[] classes) throws IOException {
        return openConnection().getContent(classes);
    }
}
