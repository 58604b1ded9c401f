package java.net;

import takt.internal.Percent;

/** The parts of a URI as they are written, and the parser for RFC 2396 that finds them. */
final class UriParts implements Cloneable {
    String scheme;
    /**
     * What follows the scheme if that is no path. Then the other parts up to the query are null.
     */
    String opaque;
    String authority;
    String userInfo;
    String host;
    int port = -1;
    String path;
    String query;
    String fragment;

    private final String text;

    UriParts(String text, boolean requiresServer) throws URISyntaxException {
        this.text = text;
        int end = find(0, text.length(), "#");
        int colon = find(0, end, ":/?");
        boolean hasScheme = text.startsWith(":", colon);
        if (hasScheme) {
            parseScheme(colon);
        }
        if (!hasScheme || text.startsWith("/", colon + 1)) {
            parseHierarchy(hasScheme ? colon + 1 : 0, end, requiresServer);
        } else if (colon + 1 == end) {
            throw fault("Expected scheme-specific part", end);
        } else {
            opaque = take(colon + 1, end, Percent.ANY, "opaque part");
        }
        if (end < text.length()) {
            fragment = take(end + 1, text.length(), Percent.ANY, "fragment");
        }
    }

    UriParts copy() {
        try {
            return (UriParts) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    String schemeSpecific() {
        if (opaque != null) {
            return opaque;
        }
        String server = host != null && port < 0 && authority.endsWith(":")
                ? authority.substring(0, authority.length() - 1) : authority;
        return (server == null ? "" : "//" + server) + path
                + (query == null ? "" : "?" + query);
    }

    String join() {
        return (scheme == null ? "" : scheme + ":") + schemeSpecific()
                + (fragment == null ? "" : "#" + fragment);
    }

    private URISyntaxException fault(String reason, int at) {
        return new URISyntaxException(text, reason, at);
    }

    private URISyntaxException illegal(String part, int at) {
        return fault("Illegal character in " + part, at);
    }

    private int find(int from, int end, String stops) {
        int at = from;
        while (at < end && stops.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    /** Moves past letters, digits and the given characters. */
    private int skipPlain(int from, int end, String allowed) {
        int at = from;
        while (at < end && (Percent.isAlphanumeric(text.charAt(at))
                || allowed.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    /** Also moves past escapes and visible characters beyond ASCII. */
    private int skip(int from, int end, String allowed) throws URISyntaxException {
        int at = skipPlain(from, end, allowed);
        while (at < end && (text.charAt(at) == '%' || Percent.isOther(text.charAt(at)))) {
            if (text.charAt(at) == '%' && (at + 3 > end || Percent.valueAt(text, at) < 0)) {
                throw fault("Malformed escape pair", at);
            }
            at = skipPlain(at + 1, end, allowed);
        }
        return at;
    }

    private String take(int from, int end, String allowed, String part) throws URISyntaxException {
        int at = skip(from, end, allowed);
        if (at < end) {
            throw illegal(part, at);
        }
        return text.substring(from, end);
    }

    private boolean isLetter(int at) {
        return Percent.isAlphanumeric(text.charAt(at)) && text.charAt(at) > '9';
    }

    private void parseScheme(int end) throws URISyntaxException {
        if (end == 0) {
            throw fault("Expected scheme name", 0);
        }
        int at = isLetter(0) ? skipPlain(0, end, "+-.") : 0;
        if (at < end) {
            throw illegal("scheme name", at);
        }
        scheme = text.substring(0, end);
    }

    private void parseHierarchy(int from, int end, boolean requiresServer)
            throws URISyntaxException {
        int start = from;
        if (text.startsWith("//", from)) {
            start = find(from + 2, end, "/?");
            if (start > from + 2) {
                parseAuthority(from + 2, start, requiresServer);
            } else if (start == text.length()) {
                throw fault("Expected authority", start);
            }
        }
        int mark = find(start, end, "?");
        path = take(start, mark, Percent.PATH, "path");
        if (mark < end) {
            query = take(mark + 1, end, Percent.ANY, "query");
        }
    }

    /** An authority that does not have the form user@host:port may still be a registry name. */
    private void parseAuthority(int from, int end, boolean requiresServer)
            throws URISyntaxException {
        authority = text.substring(from, end);
        boolean hasBracket = authority.indexOf(']') > 0
                || text.indexOf(']', end) >= 0 && !authority.startsWith("]");
        boolean mayBeServer =
                skip(from, end, Percent.AUTHORITY + (hasBracket ? "[]%" : "[]")) == end;
        boolean mayBeRegistry = skip(from, end, Percent.AUTHORITY) == end;
        if (!mayBeServer) {
            throw illegal("authority", from);
        }
        try {
            parseServer(from, end);
        } catch (URISyntaxException notServer) {
            if (requiresServer || !mayBeRegistry) {
                throw notServer;
            }
            userInfo = null;
            host = null;
        }
    }

    private void parseServer(int from, int end) throws URISyntaxException {
        int sign = find(from, end, "@");
        if (sign < end) {
            userInfo = take(from, sign, Percent.USER_INFO, "user info");
        }
        int start = sign < end ? sign + 1 : from;
        int stop = start < end && text.charAt(start) == '[' ? skipIpv6(start + 1, end)
                : skipHostName(start, end);
        host = text.substring(start, stop);
        if (stop < end && text.charAt(stop) != ':') {
            throw fault("Expected port number", stop);
        }
        for (int at = stop + 1; at < end; at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                throw illegal("port number", at);
            }
        }
        try {
            port = stop + 1 < end ? Integer.parseInt(text.substring(stop + 1, end)) : -1;
        } catch (NumberFormatException tooLarge) {
            throw fault("Malformed port number", stop + 1);
        }
    }

    private int skipIpv6(int from, int end) throws URISyntaxException {
        int bracket = find(from, end, "]");
        if (bracket == from || bracket == end) {
            throw fault("Expected closing bracket for IPv6 address", bracket);
        }
        int percent = find(from, bracket, "%");
        if (AddressText.ipv6(text.substring(from, percent)) == null) {
            throw fault("Malformed IPv6 address", from);
        }
        if (percent + 1 == bracket) {
            throw fault("scope id expected", -1);
        }
        int at = percent < bracket ? skipPlain(percent + 1, bracket, "_.") : bracket;
        if (at < bracket) {
            throw illegal("scope id", at);
        }
        return bracket + 1;
    }

    private int skipHostName(int from, int end) throws URISyntaxException {
        int stop = find(from, end, ":");
        if (AddressText.ipv4(text.substring(from, stop), false) != null) {
            return stop;
        }
        int at = from;
        int lastLabel = from;
        while (at < stop && Percent.isAlphanumeric(text.charAt(at))) {
            lastLabel = at;
            at = skipPlain(at, stop, "-");
            if (text.charAt(at - 1) == '-') {
                throw illegal("hostname", at - 1);
            }
            if (!text.startsWith(".", at)) {
                break;
            }
            at++;
        }
        if (at < stop) {
            throw illegal("hostname", at);
        }
        if (stop == from) {
            throw fault("Expected hostname", from);
        }
        if (lastLabel > from && !isLetter(lastLabel)) {
            throw illegal("hostname", lastLabel);
        }
        return stop;
    }
}
