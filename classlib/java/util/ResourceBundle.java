package java.util;

import java.io.IOException;
import java.io.InputStream;
import takt.internal.VM;

/** Locale-specific values by key, with a chain of more general bundles behind them. */
public abstract class ResourceBundle {
    protected ResourceBundle parent;
    String baseName;
    Locale locale;

    public ResourceBundle() {}

    public String getBaseBundleName() {
        return baseName;
    }

    public final String getString(String key) {
        return (String) getObject(key);
    }

    public final String[] getStringArray(String key) {
        return (String[]) getObject(key);
    }

    public final Object getObject(String key) {
        Object value = handleGetObject(key);
        if (value != null) {
            return value;
        }
        if (parent != null) {
            return parent.getObject(key);
        }
        String name = getClass().getName();
        throw new MissingResourceException(
                "Can't find resource for bundle " + name + ", key " + key, name, key);
    }

    public Locale getLocale() {
        return locale;
    }

    protected void setParent(ResourceBundle parent) {
        this.parent = parent;
    }

    public static final ResourceBundle getBundle(String baseName) {
        return getBundle(baseName, Locale.getDefault(), loaderOf(VM.callerClass(1)));
    }

    public static final ResourceBundle getBundle(String baseName, Control control) {
        return getBundle(baseName, Locale.getDefault(), loaderOf(VM.callerClass(1)), control);
    }

    public static final ResourceBundle getBundle(String baseName, Locale locale) {
        return getBundle(baseName, locale, loaderOf(VM.callerClass(1)));
    }

    public static final ResourceBundle getBundle(String baseName, Locale locale, Control control) {
        return getBundle(baseName, locale, loaderOf(VM.callerClass(1)), control);
    }

    public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
        return getBundle(baseName, locale, loader, new Control());
    }

    public static ResourceBundle getBundle(
            String baseName, Locale locale, ClassLoader loader, Control control) {
        return new BundleLoader(baseName, loader, control).load(locale);
    }

    public static final void clearCache() {
        clearCache(loaderOf(VM.callerClass(1)));
    }

    public static final void clearCache(ClassLoader loader) {
        BundleLoader.forget(Objects.requireNonNull(loader));
    }

    private static ClassLoader loaderOf(Class<?> caller) {
        ClassLoader loader = caller == null ? null : caller.getClassLoader();
        return loader == null ? ClassLoader.getSystemClassLoader() : loader;
    }

    protected abstract Object handleGetObject(String key);

    public abstract Enumeration<String> getKeys();

    public boolean containsKey(String key) {
        return handleKeySet().contains(Objects.requireNonNull(key))
                || (parent != null && parent.containsKey(key));
    }

    public Set<String> keySet() {
        Set<String> keys = new HashSet<>();
        for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) {
            keys.addAll(bundle.handleKeySet());
        }
        return keys;
    }

    protected Set<String> handleKeySet() {
        Set<String> keys = new HashSet<>(Collections.list(getKeys()));
        keys.removeIf(key -> handleGetObject(key) == null);
        return keys;
    }

    /** These keys, and then the other keys of the parents. */
    final Enumeration<String> withInheritedKeys(Set<String> own) {
        Set<String> keys = new LinkedHashSet<>(own);
        if (parent != null) {
            keys.addAll(Collections.list(parent.getKeys()));
        }
        return Collections.enumeration(keys);
    }

    /** Decides which bundles are looked for, how they are loaded and how long they are kept. */
    public static class Control {
        public static final List<String> FORMAT_DEFAULT = List.of("java.class", "java.properties");
        public static final List<String> FORMAT_CLASS = List.of("java.class");
        public static final List<String> FORMAT_PROPERTIES = List.of("java.properties");
        public static final long TTL_DONT_CACHE = -1;
        public static final long TTL_NO_EXPIRATION_CONTROL = -2;

        private List<String> formats = FORMAT_DEFAULT;
        private boolean fallsBack = true;

        protected Control() {}

        public static final Control getControl(List<String> formats) {
            if (!List.of(FORMAT_DEFAULT, FORMAT_CLASS, FORMAT_PROPERTIES).contains(formats)) {
                throw new IllegalArgumentException();
            }
            Control control = new Control();
            control.formats = List.copyOf(formats);
            return control;
        }

        public static final Control getNoFallbackControl(List<String> formats) {
            Control control = getControl(formats);
            control.fallsBack = false;
            return control;
        }

        public List<String> getFormats(String baseName) {
            Objects.requireNonNull(baseName);
            return formats;
        }

        public List<Locale> getCandidateLocales(String baseName, Locale locale) {
            Objects.requireNonNull(baseName);
            String language = locale.getLanguage();
            Set<Locale> candidates = new LinkedHashSet<>();
            for (String script : List.of(locale.getScript(), "")) {
                String variant = locale.getVariant();
                while (!variant.isEmpty()) {
                    candidates.add(new Locale(language, script, locale.getCountry(), variant, ""));
                    variant = variant.substring(0, Math.max(variant.lastIndexOf('_'), 0));
                }
                candidates.add(new Locale(language, script, locale.getCountry(), "", ""));
                candidates.add(new Locale(language, script, "", "", ""));
            }
            candidates.add(Locale.ROOT);
            return new ArrayList<>(candidates);
        }

        public Locale getFallbackLocale(String baseName, Locale locale) {
            Objects.requireNonNull(baseName);
            return locale.equals(Locale.getDefault()) || !fallsBack ? null : Locale.getDefault();
        }

        public ResourceBundle newBundle(
                String baseName, Locale locale, String format, ClassLoader loader, boolean reload)
                throws IllegalAccessException, InstantiationException, IOException {
            String name = toBundleName(baseName, locale);
            if (format.equals("java.class")) {
                return BundleLoader.instantiate(name, loader);
            }
            if (!format.equals("java.properties")) {
                throw new IllegalArgumentException("unknown format: " + format);
            }
            try (InputStream in = loader.getResourceAsStream(toResourceName(name, "properties"))) {
                return in == null ? null : new PropertyResourceBundle(in);
            }
        }

        public long getTimeToLive(String baseName, Locale locale) {
            Objects.requireNonNull(baseName);
            Objects.requireNonNull(locale);
            return TTL_NO_EXPIRATION_CONTROL;
        }

        /** The age of a resource is not known, so an expired bundle is always loaded again. */
        public boolean needsReload(
                String baseName,
                Locale locale,
                String format,
                ClassLoader loader,
                ResourceBundle bundle,
                long loadTime) {
            Objects.requireNonNull(bundle);
            return true;
        }

        public String toBundleName(String baseName, Locale locale) {
            String head = Locale.joinPresent("_", "_" + locale.getLanguage(), locale.getScript());
            String suffix = head + "_" + locale.getCountry() + "_" + locale.getVariant();
            while (suffix.endsWith("_")) {
                suffix = suffix.substring(0, suffix.length() - 1);
            }
            return baseName.concat(suffix);
        }

        public final String toResourceName(String bundleName, String suffix) {
            return bundleName.replace('.', '/') + ".".concat(suffix);
        }
    }
}
