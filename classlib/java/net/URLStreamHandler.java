package java.net;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Parses, compares and opens the URLs of one protocol. Comparing them looks up no host name. */
public abstract class URLStreamHandler {
    public URLStreamHandler() {}

    protected abstract URLConnection openConnection(URL url) throws IOException;

    protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
        throw new UnsupportedOperationException("Method not implemented.");
    }

    /** The URL comes in holding what it has inherited from its context. */
    protected void parseURL(URL url, String spec, int start, int limit) {
        String rest = spec.substring(start, limit);
        String path = url.getPath();
        String query = url.getQuery();
        int mark = rest.indexOf('?');
        if (mark >= 0) {
            query = rest.substring(mark + 1);
            rest = rest.substring(0, mark);
        }
        if (rest.startsWith("//") && !rest.startsWith("////")) {
            int slash = rest.indexOf('/', 2);
            String authority = rest.substring(2, slash < 0 ? rest.length() : slash);
            parseAuthority(url, authority);
            path = authority.isEmpty() ? path : "";
            rest = rest.substring(2 + authority.length());
        }
        if (rest.startsWith("/")) {
            path = rest;
        } else if (!rest.isEmpty() && path != null && !path.isEmpty()) {
            String folder = path.substring(0, path.lastIndexOf('/') + 1);
            path = removeDots(
                    (folder.isEmpty() && url.getAuthority() != null ? "/" : folder) + rest);
        } else if (!rest.isEmpty()) {
            path = url.getAuthority() != null ? "/" + rest : rest;
        } else if (mark == 0 && path != null) {
            path = path.substring(0, Math.max(path.lastIndexOf('/'), 0)) + "/";
        }
        setURL(url, url.getProtocol(), url.getHost() == null ? "" : url.getHost(), url.getPort(),
                url.getAuthority(), url.getUserInfo(), path == null ? "" : path, query,
                url.getRef());
    }

    private static void parseAuthority(URL url, String authority) {
        int sign = authority.indexOf('@');
        boolean ambiguous = sign != authority.lastIndexOf('@');
        String server = ambiguous ? "" : authority.substring(sign + 1);
        int end = server.indexOf(':', server.startsWith("[") ? server.indexOf(']') : 0);
        String host = end < 0 ? server : server.substring(0, end);
        if (host.startsWith("[")) {
            if (!host.endsWith("]") || host.length() < "[::]".length()) {
                throw new IllegalArgumentException("Invalid authority field: " + authority);
            }
            if (AddressText.ipv6(InetAddress.unbracket(host).split("%", -1)[0]) == null) {
                throw new IllegalArgumentException("Invalid host: " + host);
            }
        }
        int port = end < 0 || end + 1 == server.length() ? -1
                : Integer.parseInt(server, end + 1, server.length(), 10);
        if (port < -1) {
            throw new IllegalArgumentException("Invalid port number :" + port);
        }
        url.set(host, port, authority, sign < 0 || ambiguous ? null : authority.substring(0, sign),
                url.getPath(), url.getQuery(), url.getRef());
    }

    /** Removes "." segments, and each ".." together with the name before it. */
    static String removeDots(String path) {
        List<String> kept = new ArrayList<>();
        String[] segments = path.split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            int last = kept.size() - 1;
            boolean undoes = segments[i].equals("..") && last > 0 && !kept.get(last).equals("..");
            if (undoes) {
                kept.remove(last);
            }
            if (!undoes && (i == 0 || !segments[i].equals("."))) {
                kept.add(segments[i]);
            } else if (i == segments.length - 1) {
                kept.add("");
            }
        }
        String result = String.join("/", kept);
        return result.startsWith("./") && result.length() > 2 ? result.substring(2) : result;
    }

    protected int getDefaultPort() {
        return -1;
    }

    private static int portOf(URL url) {
        return url.getPort() != -1 ? url.getPort() : url.getDefaultPort();
    }

    protected boolean equals(URL first, URL second) {
        return Objects.equals(first.getRef(), second.getRef()) && sameFile(first, second);
    }

    protected int hashCode(URL url) {
        String host = url.getHost() == null ? "" : url.getHost().toLowerCase();
        return url.getProtocol().hashCode() + host.hashCode() + Objects.hashCode(url.getFile())
                + portOf(url) + Objects.hashCode(url.getRef());
    }

    protected boolean sameFile(URL first, URL second) {
        return first.getProtocol().equals(second.getProtocol())
                && Objects.equals(first.getFile(), second.getFile())
                && portOf(first) == portOf(second) && hostsEqual(first, second);
    }

    protected InetAddress getHostAddress(URL url) {
        try {
            return url.getHost() == null || url.getHost().isEmpty() ? null
                    : InetAddress.getByName(url.getHost());
        } catch (UnknownHostException unknown) {
            return null;
        }
    }

    protected boolean hostsEqual(URL first, URL second) {
        return first.getHost() == null ? second.getHost() == null
                : first.getHost().equalsIgnoreCase(second.getHost());
    }

    protected String toExternalForm(URL url) {
        String authority = url.getAuthority();
        return url.getProtocol() + (authority == null || authority.isEmpty() ? ":"
                : "://" + authority) + Objects.toString(url.getPath(), "")
                + (url.getQuery() == null ? "" : "?" + url.getQuery())
                + (url.getRef() == null ? "" : "#" + url.getRef());
    }

    protected void setURL(URL url, String protocol, String host, int port, String authority,
            String userInfo, String path, String query, String ref) {
        if (url.handler != this) {
            throw new SecurityException("handler for url different from this handler");
        }
        url.set(host, port, authority, userInfo, path, query, ref);
    }

    @Deprecated
    protected void setURL(URL url, String protocol, String host, int port, String file,
            String ref) {
        boolean hasHost = host != null && !host.isEmpty();
        int sign = hasHost ? host.lastIndexOf('@') : -1;
        int mark = file == null ? -1 : file.lastIndexOf('?');
        setURL(url, protocol, sign < 0 ? host : host.substring(sign + 1), port,
                !hasHost ? null : port == -1 ? host : host + ":" + port,
                sign < 0 ? null : host.substring(0, sign), mark < 0 ? file
                : file.substring(0, mark), mark < 0 ? null : file.substring(mark + 1), ref);
    }
}
