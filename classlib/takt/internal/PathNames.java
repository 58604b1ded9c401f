package takt.internal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The text of paths, shared by File and Path. */
public final class PathNames {
    private PathNames() {}

    /** Without doubled slashes, and without one at the end. */
    public static String tidy(String path) {
        String tidy = path;
        while (tidy.contains("//")) {
            tidy = tidy.replace("//", "/");
        }
        return tidy.length() > 1 && tidy.endsWith("/") ? tidy.substring(0, tidy.length() - 1)
                : tidy;
    }

    public static String join(String folder, String name) {
        if (folder.isEmpty() || name.isEmpty()) {
            return folder.concat(name);
        }
        return folder.endsWith("/") ? folder.concat(name) : folder + "/" + name;
    }

    public static String absolute(String path) {
        return path.startsWith("/") ? path : join(System.getProperty("user.dir"), path);
    }

    /** Null if the path has a single part. */
    public static String parent(String path) {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.length() == 1 ? null : path.substring(0, Math.max(slash, 1));
    }

    /** Without "." parts, and without ".." parts that follow a name or the root. */
    public static String withoutDots(String path) {
        boolean absolute = path.startsWith("/");
        List<String> parts = new ArrayList<>();
        for (String part : path.split("/")) {
            int last = parts.size() - 1;
            boolean up = part.equals("..");
            if (up && last >= 0 && !parts.get(last).equals("..")) {
                parts.remove(last);
            } else if (up ? !absolute : !part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return (absolute ? "/" : "").concat(String.join("/", parts));
    }

    /** The path of a file: URI. */
    public static String of(URI uri) {
        String fault = null;
        if (!uri.isAbsolute()) {
            fault = "is not absolute";
        } else if (uri.isOpaque()) {
            fault = "is not hierarchical";
        } else if (!uri.getScheme().equalsIgnoreCase("file")) {
            fault = "scheme is not \"file\"";
        } else if (uri.getRawAuthority() != null) {
            fault = "has an authority component";
        } else if (uri.getRawFragment() != null) {
            fault = "has a fragment component";
        } else if (uri.getRawQuery() != null) {
            fault = "has a query component";
        } else if (uri.getPath().isEmpty()) {
            fault = "path component is empty";
        }
        if (fault != null) {
            throw new IllegalArgumentException("URI " + fault);
        }
        return tidy(uri.getPath());
    }

    /** The middle of a temporary file's name, which other programs cannot guess. */
    public static String randomPart() {
        byte[] bytes = new byte[Long.BYTES];
        try (InputStream random = new FileInputStream("/dev/urandom")) {
            random.read(bytes);
        } catch (IOException noDevice) {
            // Such files are made exclusively, so a name that can be guessed only costs a retry.
            return Long.toUnsignedString(new Random().nextLong());
        }
        return Long.toUnsignedString(Bytes.get(bytes, 0, Long.BYTES, false));
    }
}
