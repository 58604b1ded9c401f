package java.net;

import java.io.IOException;

/** Opens file: and jar: URLs. Those of the usual network protocols can only be parsed. */
final class BuiltinHandler extends URLStreamHandler {
    private final int defaultPort;

    BuiltinHandler(String protocol) throws MalformedURLException {
        defaultPort = switch (protocol) {
            case "file", "jar", "mailto" -> -1;
            case "ftp" -> 21;
            case "http" -> 80;
            case "https" -> 443;
            default -> throw new MalformedURLException("unknown protocol: " + protocol);
        };
    }

    @Override
    protected int getDefaultPort() {
        return defaultPort;
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        return switch (url.getProtocol()) {
            case "file" -> new FileConnection(url);
            case "jar" -> new JarConnection(url);
            default -> throw new UnknownServiceException(
                    "takt opens only file: and jar: URLs, not " + url.getProtocol() + ":");
        };
    }

    @Override
    protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
        return openConnection(url);
    }

    @Override
    protected void parseURL(URL url, String spec, int start, int limit) {
        if (!url.getProtocol().equals("jar")) {
            super.parseURL(url, spec, start, limit);
            return;
        }
        String file = spec.substring(start, limit);
        if (start == 0) {
            String base = url.getFile();
            int kept = file.startsWith("/") ? base.lastIndexOf("!/") + 1
                    : base.lastIndexOf('/') + 1;
            file = spec.startsWith("#") ? base : base.substring(0, kept) + file;
        }
        int entry = file.lastIndexOf("!/") + 1;
        if (entry == 0) {
            throw new NullPointerException("no !/ in spec");
        }
        try {
            new URL(file.substring(0, entry - 1));
        } catch (MalformedURLException bad) {
            throw new NullPointerException("invalid url: " + file + " (" + bad + ")");
        }
        if (start == 0) {
            String inside = removeDots(file.substring(entry));
            while (inside.startsWith("/../")) {
                inside = inside.substring(3);
            }
            file = file.substring(0, entry) + inside;
        }
        int mark = file.lastIndexOf('?');
        url.set("", -1, null, null, mark < 0 ? file : file.substring(0, mark),
                mark < 0 ? null : file.substring(mark + 1), url.getRef());
    }
}
