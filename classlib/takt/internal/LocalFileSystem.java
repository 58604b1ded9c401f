package takt.internal;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The file system of the machine. */
public final class LocalFileSystem extends FileSystem {
    public static final FileSystem INSTANCE = new LocalFileSystem();

    private LocalFileSystem() {}

    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(getPath("/"));
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic", "owner", "posix");
    }

    @Override
    public Path getPath(String first, String... more) {
        String text = Objects.requireNonNull(first);
        for (String part : more) {
            text = PathNames.join(text, part);
        }
        if (text.indexOf(0) >= 0) {
            throw new InvalidPathException(text, "Nul character not allowed");
        }
        return new LocalPath(PathNames.tidy(text));
    }

    @Override
    public PathMatcher getPathMatcher(String syntaxAndPattern) {
        int colon = syntaxAndPattern.indexOf(':');
        if (colon <= 0) {
            throw new IllegalArgumentException();
        }
        String syntax = syntaxAndPattern.substring(0, colon);
        String text = syntaxAndPattern.substring(colon + 1);
        if (!syntax.equalsIgnoreCase("glob") && !syntax.equalsIgnoreCase("regex")) {
            throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized");
        }
        Pattern pattern =
                Pattern.compile(syntax.equalsIgnoreCase("glob") ? Glob.toRegex(text) : text);
        return path -> pattern.matcher(path.toString()).matches();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        try {
            return List.copyOf(Volume.all());
        } catch (IOException noTable) {
            return List.of();
        }
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        return new Accounts();
    }
}
