package java.util;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.lang.reflect.InvocationTargetException;
import java.util.ResourceBundle.Control;
import takt.internal.Areas;
import takt.internal.VM;

/** One search for a resource bundle, and the cache that all searches share. */
final class BundleLoader {
    /** Soft, because a bundle's class would keep its loader alive. Guarded by itself. */
    private static final Map<ClassLoader, SoftReference<Map<List<Object>, Entry>>> CACHE =
            new WeakHashMap<>();

    private final String baseName;
    private final ClassLoader loader;
    private final Control control;
    private Throwable failure;

    /** A bundle, or null if it is known not to exist. */
    private static final class Entry {
        ResourceBundle bundle;
        String format;
        long loadTime;
    }

    BundleLoader(String baseName, ClassLoader loader, Control control) {
        this.baseName = Objects.requireNonNull(baseName);
        this.loader = Objects.requireNonNull(loader);
        this.control = Objects.requireNonNull(control);
    }

    static void forget(ClassLoader loader) {
        synchronized (CACHE) {
            CACHE.remove(loader);
        }
    }

    /** What is loaded in a scope cannot be kept, and what is kept is not for every thread. */
    private Map<List<Object>, Entry> cache() {
        if (Areas.current() != Areas.HEAP) {
            return new HashMap<>();
        }
        synchronized (CACHE) {
            SoftReference<Map<List<Object>, Entry>> reference = CACHE.get(loader);
            Map<List<Object>, Entry> entries = reference == null ? null : reference.get();
            if (entries == null) {
                entries = new Hashtable<>();
                CACHE.put(loader, new SoftReference<>(entries));
            }
            return entries;
        }
    }

    /** The root bundle is used only if neither the locale nor its fallbacks have a closer one. */
    ResourceBundle load(Locale wanted) {
        ResourceBundle root = null;
        Locale locale = Objects.requireNonNull(wanted);
        for (; locale != null; locale = control.getFallbackLocale(baseName, locale)) {
            List<Locale> candidates = control.getCandidateLocales(baseName, locale);
            ResourceBundle chain = null;
            for (int i = candidates.size() - 1; i >= 0; i--) {
                ResourceBundle bundle = find(candidates.get(i), chain);
                chain = bundle == null ? chain : bundle;
            }
            if (chain != null && (!chain.locale.equals(Locale.ROOT) || candidates.size() == 1)) {
                return chain;
            }
            root = root == null ? chain : root;
        }
        if (root == null) {
            String message = "Can't find bundle for base name " + baseName + ", locale " + wanted;
            RuntimeException missing =
                    new MissingResourceException(message, baseName + "_" + wanted, "");
            missing.initCause(failure);
            throw missing;
        }
        return root;
    }

    private ResourceBundle find(Locale locale, ResourceBundle parent) {
        List<Object> key = List.of(baseName, locale);
        long lifetime = control.getTimeToLive(baseName, locale);
        Entry entry = cache().get(key);
        if (entry == null || isStale(entry, locale, lifetime)) {
            entry = create(locale, entry != null);
            if (entry.bundle != null && entry.bundle.parent == null && parent != null) {
                entry.bundle.setParent(parent);
            }
            if (lifetime != Control.TTL_DONT_CACHE && failure == null) {
                cache().put(key, entry);
            }
        }
        return entry.bundle;
    }

    private boolean isStale(Entry entry, Locale locale, long lifetime) {
        if (lifetime < 0 || System.currentTimeMillis() - entry.loadTime < lifetime) {
            return false;
        }
        return entry.bundle == null
                || control.needsReload(
                        baseName, locale, entry.format, loader, entry.bundle, entry.loadTime);
    }

    private Entry create(Locale locale, boolean reload) {
        Entry entry = new Entry();
        entry.loadTime = System.currentTimeMillis();
        for (String format : control.getFormats(baseName)) {
            try {
                entry.bundle = control.newBundle(baseName, locale, format, loader, reload);
            } catch (IOException
                    | ReflectiveOperationException
                    | RuntimeException
                    | LinkageError thrown) {
                if (VM.isDenial(thrown)) {
                    throw (RuntimeException) thrown;
                }
                failure = thrown;
            }
            if (entry.bundle != null) {
                entry.format = format;
                entry.bundle.baseName = baseName;
                entry.bundle.locale = locale;
                break;
            }
        }
        return entry;
    }

    /** Returns null if there is no such class. */
    static ResourceBundle instantiate(String name, ClassLoader loader)
            throws IllegalAccessException, InstantiationException {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return type.asSubclass(ResourceBundle.class).getConstructor().newInstance();
        } catch (ClassNotFoundException absent) {
            return null;
        } catch (NoSuchMethodException | InvocationTargetException unusable) {
            InstantiationException thrown = new InstantiationException(name);
            thrown.initCause(unusable);
            throw thrown;
        }
    }
}
