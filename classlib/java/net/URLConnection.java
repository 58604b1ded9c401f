package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The way to the resource behind a URL. */
public abstract class URLConnection {
    private static final String TYPES =
            " .txt text/plain .text text/plain .java text/plain .c text/plain .h text/plain"
            + " .html text/html .htm text/html .css text/css .csv text/csv .js text/javascript"
            + " .md text/markdown .xml application/xml .json application/json .pdf application/pdf"
            + " .zip application/zip .gz application/gzip .jar application/java-archive"
            + " .tar application/x-tar .bin application/octet-stream .png image/png .gif image/gif"
            + " .jpg image/jpeg .jpeg image/jpeg .svg image/svg+xml .wav audio/x-wav ";

    private static volatile FileNameMap fileNameMap = URLConnection::typeByExtension;
    private static volatile boolean defaultAllowUserInteraction;
    private static volatile boolean defaultUseCaches = true;
    private static final Map<String, Boolean> CACHING_BY_PROTOCOL = new HashMap<>();

    protected URL url;
    protected boolean doInput = true;
    protected boolean doOutput;
    protected boolean allowUserInteraction = defaultAllowUserInteraction;
    protected boolean useCaches;
    protected long ifModifiedSince;
    protected boolean connected;

    private int connectTimeout;
    private int readTimeout;
    private final Map<String, List<String>> requestProperties =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    protected URLConnection(URL url) {
        this.url = url;
        useCaches = url == null ? defaultUseCaches : getDefaultUseCaches(url.getProtocol());
    }

    public abstract void connect() throws IOException;

    public URL getURL() {
        return url;
    }

    private static int checkTimeout(int millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout can not be negative");
        }
        return millis;
    }

    public void setConnectTimeout(int millis) {
        connectTimeout = checkTimeout(millis);
    }

    public int getConnectTimeout() {
        return connectTimeout;
    }

    public void setReadTimeout(int millis) {
        readTimeout = checkTimeout(millis);
    }

    public int getReadTimeout() {
        return readTimeout;
    }

    public int getContentLength() {
        long length = getContentLengthLong();
        return length > Integer.MAX_VALUE ? -1 : (int) length;
    }

    public long getContentLengthLong() {
        return getHeaderFieldLong("content-length", -1);
    }

    public String getContentType() {
        return getHeaderField("content-type");
    }

    public String getContentEncoding() {
        return getHeaderField("content-encoding");
    }

    public long getExpiration() {
        return getHeaderFieldDate("expires", 0);
    }

    public long getDate() {
        return getHeaderFieldDate("date", 0);
    }

    public long getLastModified() {
        return getHeaderFieldDate("last-modified", 0);
    }

    public String getHeaderField(String name) {
        return null;
    }

    public String getHeaderField(int index) {
        return null;
    }

    public String getHeaderFieldKey(int index) {
        return null;
    }

    public Map<String, List<String>> getHeaderFields() {
        return Collections.emptyMap();
    }

    public int getHeaderFieldInt(String name, int fallback) {
        long value = getHeaderFieldLong(name, fallback);
        return value == (int) value ? (int) value : fallback;
    }

    public long getHeaderFieldLong(String name, long fallback) {
        try {
            return Long.parseLong(getHeaderField(name));
        } catch (NumberFormatException noNumber) {
            return fallback;
        }
    }

    @SuppressWarnings("deprecation")
    public long getHeaderFieldDate(String name, long fallback) {
        String value = getHeaderField(name);
        try {
            return value == null ? fallback : Date.parse(value);
        } catch (IllegalArgumentException noDate) {
            return fallback;
        }
    }

    public Object getContent() throws IOException {
        return getInputStream();
    }

    public Object getContent(Class<?>[] classes) throws IOException {
        Object content = getContent();
        for (Class<?> type : classes) {
            if (type.isInstance(content)) {
                return content;
            }
        }
        return null;
    }

    public InputStream getInputStream() throws IOException {
        throw new UnknownServiceException("protocol doesn't support input");
    }

    public OutputStream getOutputStream() throws IOException {
        throw new UnknownServiceException("protocol doesn't support output");
    }

    @Override
    public String toString() {
        return getClass().getName() + ":" + url;
    }

    private void requireUnconnected() {
        if (connected) {
            throw new IllegalStateException("Already connected");
        }
    }

    public void setDoInput(boolean on) {
        requireUnconnected();
        doInput = on;
    }

    public boolean getDoInput() {
        return doInput;
    }

    public void setDoOutput(boolean on) {
        requireUnconnected();
        doOutput = on;
    }

    public boolean getDoOutput() {
        return doOutput;
    }

    public void setAllowUserInteraction(boolean on) {
        requireUnconnected();
        allowUserInteraction = on;
    }

    public boolean getAllowUserInteraction() {
        return allowUserInteraction;
    }

    public static void setDefaultAllowUserInteraction(boolean on) {
        defaultAllowUserInteraction = on;
    }

    public static boolean getDefaultAllowUserInteraction() {
        return defaultAllowUserInteraction;
    }

    public void setUseCaches(boolean on) {
        requireUnconnected();
        useCaches = on;
    }

    public boolean getUseCaches() {
        return useCaches;
    }

    public void setIfModifiedSince(long millis) {
        requireUnconnected();
        ifModifiedSince = millis;
    }

    public long getIfModifiedSince() {
        return ifModifiedSince;
    }

    public boolean getDefaultUseCaches() {
        return defaultUseCaches;
    }

    public void setDefaultUseCaches(boolean on) {
        defaultUseCaches = on;
    }

    public static synchronized void setDefaultUseCaches(String protocol, boolean on) {
        CACHING_BY_PROTOCOL.put(protocol.toLowerCase(), on);
    }

    public static synchronized boolean getDefaultUseCaches(String protocol) {
        return CACHING_BY_PROTOCOL.getOrDefault(protocol.toLowerCase(), defaultUseCaches);
    }

    public void setRequestProperty(String key, String value) {
        requireUnconnected();
        requestProperties.put(Objects.requireNonNull(key, "key is null"),
                Collections.singletonList(value));
    }

    public void addRequestProperty(String key, String value) {
        requireUnconnected();
        List<String> values = new ArrayList<>(requestProperties.getOrDefault(
                Objects.requireNonNull(key, "key is null"), List.of()));
        values.add(0, value);
        requestProperties.put(key, Collections.unmodifiableList(values));
    }

    public String getRequestProperty(String key) {
        requireUnconnected();
        List<String> values = key == null ? null : requestProperties.get(key);
        return values == null ? null : values.get(0);
    }

    public Map<String, List<String>> getRequestProperties() {
        requireUnconnected();
        return Collections.unmodifiableMap(new HashMap<>(requestProperties));
    }

    public static FileNameMap getFileNameMap() {
        return fileNameMap;
    }

    public static void setFileNameMap(FileNameMap map) {
        fileNameMap = map;
    }

    public static String guessContentTypeFromName(String name) {
        return fileNameMap.getContentTypeFor(name);
    }

    private static String typeByExtension(String name) {
        int dot = name.lastIndexOf('.');
        String key = dot < 0 || name.indexOf(' ', dot) >= 0 ? "?"
                : " " + name.substring(dot).toLowerCase() + " ";
        int at = TYPES.indexOf(key);
        return at < 0 ? null
                : TYPES.substring(at + key.length(), TYPES.indexOf(' ', at + key.length()));
    }

    public static String guessContentTypeFromStream(InputStream in) throws IOException {
        if (!in.markSupported()) {
            return null;
        }
        in.mark(16);
        String start = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1);
        in.reset();
        String[] signatures = {
            "\u00CA\u00FE\u00BA\u00BE", "application/java-vm",
            "<?xml ", "application/xml",
            "<!", "text/html",
            "<html", "text/html",
            "<HTML", "text/html",
            "GIF8", "image/gif",
            "\u0089PNG\r\n\032\n", "image/png",
            "\u00FF\u00D8\u00FF", "image/jpeg",
            "RIFF", "audio/x-wav",
        };
        for (int i = 0; i < signatures.length; i += 2) {
            if (start.startsWith(signatures[i])) {
                return signatures[i + 1];
            }
        }
        return null;
    }
}
