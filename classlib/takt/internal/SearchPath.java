package takt.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;

/** Looks for resources in a row of folders and jars, each of which is opened when first needed. */
public abstract class SearchPath {
    protected final List<ClassSource> opened = new ArrayList<>();

    protected SearchPath() {}

    /** Adds the next source to {@code opened}, if it can be read. False if there is no next one. */
    protected abstract boolean openNext();

    /** Null past the last. Opening is part of class loading, and so is never denied. */
    private synchronized ClassSource sourceAt(int index) {
        int region = VM.swapRegion(VM.CRITICAL);
        int area = VM.enterAreaOf(this);
        try {
            while (index >= opened.size()) {
                if (!openNext()) {
                    return null;
                }
            }
            return opened.get(index);
        } finally {
            VM.leaveArea(area);
            VM.swapRegion(region);
        }
    }

    /** The first source that has this resource, or null. */
    public final ClassSource sourceOf(String name) {
        Objects.requireNonNull(name);
        for (int i = 0; ; i++) {
            ClassSource source = sourceAt(i);
            if (source == null || source.contains(name)) {
                return source;
            }
        }
    }

    public final URL find(String name) {
        ClassSource source = sourceOf(name);
        return source == null ? null : source.urlOf(name);
    }

    public final Enumeration<URL> findAll(String name) {
        Objects.requireNonNull(name);
        List<URL> urls = new ArrayList<>();
        ClassSource source;
        for (int i = 0; (source = sourceAt(i)) != null; i++) {
            if (source.contains(name)) {
                urls.add(source.urlOf(name));
            }
        }
        return Collections.enumeration(urls);
    }

    /** Null if there is no such resource, or it cannot be read. */
    public final InputStream open(String name) {
        ClassSource source = sourceOf(name);
        try {
            return source == null ? null : source.open(name);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
