package java.net;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import takt.internal.Percent;

/** A uniform resource identifier. */
public final class URI implements Comparable<URI>, Serializable {
    private final UriParts parts;
    private final String text;

    public URI(String text) throws URISyntaxException {
        this(text, false);
    }

    private URI(String text, boolean requiresServer) throws URISyntaxException {
        parts = new UriParts(text, requiresServer);
        this.text = text;
    }

    private URI(UriParts parts) {
        this.parts = parts;
        text = parts.join();
    }

    public URI(String scheme, String userInfo, String host, int port, String path, String query,
            String fragment) throws URISyntaxException {
        this(compose(scheme, server(userInfo, host, port), path, query, fragment), true);
    }

    public URI(String scheme, String authority, String path, String query, String fragment)
            throws URISyntaxException {
        this(compose(scheme, authority == null ? ""
                : "//" + quoteAfterIpv6(authority, "[", Percent.AUTHORITY), path, query, fragment));
    }

    public URI(String scheme, String host, String path, String fragment) throws URISyntaxException {
        this(scheme, null, host, -1, path, null, fragment);
    }

    public URI(String scheme, String schemeSpecific, String fragment) throws URISyntaxException {
        this(compose(scheme, schemeSpecific == null ? ""
                : quoteAfterIpv6(schemeSpecific, "//[", Percent.ANY), null, null, fragment));
    }

    public static URI create(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException bad) {
            throw new IllegalArgumentException(bad.getMessage(), bad);
        }
    }

    private static String quote(String before, String part, String allowed) {
        return part == null ? "" : before + Percent.escape(part, allowed, true);
    }

    private static String quoteAfterIpv6(String part, String opening, String allowed) {
        int end = part.startsWith(opening) && part.contains(":") ? part.indexOf(']') + 1 : 0;
        return quote(part.substring(0, end), part.substring(end), allowed);
    }

    private static String server(String userInfo, String host, int port) {
        if (host == null) {
            return "";
        }
        boolean needsBrackets = host.contains(":") && !host.startsWith("[") && !host.endsWith("]");
        return "//" + quote("", userInfo, Percent.USER_INFO) + (userInfo == null ? "" : "@")
                + (needsBrackets ? "[" + host + "]" : host) + (port == -1 ? "" : ":" + port);
    }

    private static String compose(String scheme, String start, String path, String query,
            String fragment) throws URISyntaxException {
        String whole = (scheme == null ? "" : scheme + ":") + start + quote("", path, Percent.PATH)
                + quote("?", query, Percent.ANY) + quote("#", fragment, Percent.ANY);
        if (scheme != null && path != null && !path.isEmpty() && !path.startsWith("/")) {
            throw new URISyntaxException(whole, "Relative path in absolute URI");
        }
        return whole;
    }

    public URI parseServerAuthority() throws URISyntaxException {
        return parts.host != null || parts.authority == null ? this : new URI(text, true);
    }

    /** A name keeps the slash that followed it, and ".." stays where there is nothing to undo. */
    private static String normalize(String path) {
        List<String> kept = new ArrayList<>();
        String[] segments = path.split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            String segment = segments[i];
            int last = kept.size() - 1;
            if (segment.equals("..") && last >= 0 && !kept.get(last).equals("../")) {
                kept.remove(last);
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                kept.add(i + 1 < segments.length ? segment + "/" : segment);
            }
        }
        String start = path.startsWith("/") ? "/" : "";
        if (start.isEmpty() && !kept.isEmpty() && kept.get(0).contains(":")
                && !path.startsWith(kept.get(0))) {
            // The first name would now read as a scheme.
            start = "./";
        }
        return start + String.join("", kept);
    }

    public URI normalize() {
        UriParts result = parts.copy();
        result.path = isOpaque() ? null : normalize(parts.path);
        return Objects.equals(result.path, parts.path) ? this : new URI(result);
    }

    private String merge(String relative) {
        boolean lacksRoot = parts.path.isEmpty() && isAbsolute() && !relative.isEmpty();
        return normalize((lacksRoot ? "/"
                : parts.path.substring(0, parts.path.lastIndexOf('/') + 1)) + relative);
    }

    public URI resolve(URI other) {
        if (other.isAbsolute() || isOpaque()) {
            return other;
        }
        UriParts given = other.parts;
        UriParts result = (given.authority != null ? given : parts).copy();
        result.scheme = parts.scheme;
        result.fragment = given.fragment;
        boolean onlyFragment = given.path.isEmpty() && given.query == null
                && given.fragment != null;
        if (given.authority == null && !onlyFragment) {
            result.query = given.query;
            result.path = given.path.startsWith("/") ? given.path : merge(given.path);
        }
        return new URI(result);
    }

    public URI resolve(String other) {
        return resolve(create(other));
    }

    public URI relativize(URI other) {
        if (other.isOpaque() || isOpaque() || compareFolded(parts.scheme, other.parts.scheme) != 0
                || !same(parts.authority, other.parts.authority)) {
            return other;
        }
        String base = normalize(parts.path);
        String path = normalize(other.parts.path);
        String prefix = base.equals(path) || base.endsWith("/") ? base : base + "/";
        if (!path.startsWith(prefix)) {
            return other;
        }
        UriParts result = create("").parts;
        result.path = path.substring(prefix.length());
        result.query = other.parts.query;
        result.fragment = other.parts.fragment;
        return new URI(result);
    }

    public URL toURL() throws MalformedURLException {
        if (!isAbsolute()) {
            throw new IllegalArgumentException("URI is not absolute");
        }
        return new URL(text);
    }

    private static String decode(String part) {
        return Percent.unescape(part, null);
    }

    /** Between brackets a percent sign begins the scope of an IPv6 address. */
    private static String decodeAroundIpv6(String part) {
        int open = part == null ? -1 : part.indexOf('[');
        if (open < 0) {
            return decode(part);
        }
        int end = part.indexOf(']', open) < 0 ? part.length() : part.indexOf(']', open);
        return decode(part.substring(0, open)) + part.substring(open, end)
                + decodeAroundIpv6(part.substring(end));
    }

    public String getScheme() {
        return parts.scheme;
    }

    public boolean isAbsolute() {
        return parts.scheme != null;
    }

    public boolean isOpaque() {
        return parts.opaque != null;
    }

    public String getRawSchemeSpecificPart() {
        return text.substring(isAbsolute() ? parts.scheme.length() + 1 : 0,
                parts.fragment == null ? text.length() : text.indexOf('#'));
    }

    public String getSchemeSpecificPart() {
        return decodeAroundIpv6(getRawSchemeSpecificPart());
    }

    public String getRawAuthority() {
        return parts.authority;
    }

    public String getAuthority() {
        return decodeAroundIpv6(parts.authority);
    }

    public String getRawUserInfo() {
        return parts.userInfo;
    }

    public String getUserInfo() {
        return decode(parts.userInfo);
    }

    public String getHost() {
        return parts.host;
    }

    public int getPort() {
        return parts.port;
    }

    public String getRawPath() {
        return parts.path;
    }

    public String getPath() {
        return decode(parts.path);
    }

    public String getRawQuery() {
        return parts.query;
    }

    public String getQuery() {
        return decode(parts.query);
    }

    public String getRawFragment() {
        return parts.fragment;
    }

    public String getFragment() {
        return decode(parts.fragment);
    }

    /** With the digits of its escapes in upper case, since their case does not count. */
    private static String canonical(String part) {
        if (part == null || part.indexOf('%') < 0) {
            return part;
        }
        char[] chars = part.toCharArray();
        for (int i = 1; i < chars.length; i++) {
            if (chars[i - 1] == '%' || i > 1 && chars[i - 2] == '%') {
                chars[i] = Character.toUpperCase(chars[i]);
            }
        }
        return new String(chars);
    }

    private static boolean same(String first, String second) {
        return compare(first, second) == 0;
    }

    private static int compare(String first, String second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return canonical(first).compareTo(canonical(second));
    }

    private static String fold(String part) {
        return part == null ? null : part.toLowerCase();
    }

    private static int compareFolded(String first, String second) {
        return compare(fold(first), fold(second));
    }

    private int compareAuthority(UriParts other) {
        if (parts.host == null || other.host == null) {
            return compare(parts.authority, other.authority);
        }
        int order = compare(parts.userInfo, other.userInfo);
        order = order != 0 ? order : compareFolded(parts.host, other.host);
        return order != 0 ? order : parts.port - other.port;
    }

    @Override
    public int compareTo(URI uri) {
        UriParts other = uri.parts;
        int order = compareFolded(parts.scheme, other.scheme);
        order = order != 0 ? order : compare(parts.opaque, other.opaque);
        order = order != 0 ? order : compareAuthority(other);
        order = order != 0 ? order : compare(parts.path, other.path);
        order = order != 0 ? order : compare(parts.query, other.query);
        return order != 0 ? order : compare(parts.fragment, other.fragment);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof URI && compareTo((URI) other) == 0;
    }

    private static int mix(int hash, String part) {
        return part == null ? hash : hash * 127 + canonical(part).hashCode();
    }

    private static int mixFolded(int start, String part) {
        int hash = start;
        for (int i = 0; part != null && i < part.length(); i++) {
            hash = 31 * hash + Character.toLowerCase(part.charAt(i));
        }
        return hash;
    }

    /** The same as OpenJDK's, so that hash tables keep their order. */
    @Override
    public int hashCode() {
        int hash = mix(mix(mix(mix(mixFolded(0, parts.scheme), parts.fragment), parts.opaque),
                parts.path), parts.query);
        return parts.host == null ? mix(hash, parts.authority)
                : mixFolded(mix(hash, parts.userInfo), parts.host) + 1949 * parts.port;
    }

    @Override
    public String toString() {
        return text;
    }

    public String toASCIIString() {
        return Percent.escape(text, Percent.ANY + "%#", false);
    }
}
