package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import takt.internal.VM;

/** Finds the providers that META-INF/services files list, and makes each when it is reached. */
public final class ServiceLoader<S> implements Iterable<S> {
    private final Class<S> service;
    private final ClassLoader loader;
    private Search search;

    /** A provider that has been found but perhaps not made. */
    public interface Provider<S> extends Supplier<S> {
        Class<? extends S> type();

        @Override
        S get();
    }

    private ServiceLoader(Class<S> service, ClassLoader loader) {
        this.service = Objects.requireNonNull(service);
        this.loader = loader != null ? loader : ClassLoader.getSystemClassLoader();
        search = new Search();
    }

    public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader) {
        return new ServiceLoader<>(service, loader);
    }

    public static <S> ServiceLoader<S> load(Class<S> service) {
        return load(service, Thread.currentThread().getContextClassLoader());
    }

    public static <S> ServiceLoader<S> loadInstalled(Class<S> service) {
        return load(service, ClassLoader.getPlatformClassLoader());
    }

    public void reload() {
        search = new Search();
    }

    @Override
    public Iterator<S> iterator() {
        return new Iterator<>() {
            private final Cursor cursor = new Cursor(true);

            @Override
            public boolean hasNext() {
                return cursor.hasNext();
            }

            @Override
            public S next() {
                return cursor.nextInstance();
            }
        };
    }

    public Stream<Provider<S>> stream() {
        return StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(new Cursor(false), Spliterator.ORDERED), false);
    }

    public Optional<S> findFirst() {
        Iterator<S> providers = iterator();
        return providers.hasNext() ? Optional.of(providers.next()) : Optional.empty();
    }

    @Override
    public String toString() {
        return "java.util.ServiceLoader[" + service.getName() + "]";
    }

    private ServiceConfigurationError failure(String message, Throwable cause) {
        return new ServiceConfigurationError(service.getName() + ": " + message, cause);
    }

    private final class Found implements Provider<S> {
        private final Constructor<? extends S> constructor;

        /** What iterators give; streams make their own. */
        private S shared;

        private boolean failed;

        Found(Constructor<? extends S> constructor) {
            this.constructor = constructor;
        }

        @Override
        public Class<? extends S> type() {
            return constructor.getDeclaringClass();
        }

        @Override
        public S get() {
            try {
                return constructor.newInstance();
            } catch (ReflectiveOperationException | LinkageError e) {
                throw failure(
                        "Provider " + type().getName() + " could not be instantiated",
                        e instanceof InvocationTargetException ? e.getCause() : e);
            }
        }
    }

    private final class Cursor implements Iterator<Provider<S>> {
        private final Search source = search;
        private final boolean skipsFailed;
        private int index;

        Cursor(boolean skipsFailed) {
            this.skipsFailed = skipsFailed;
        }

        @Override
        public boolean hasNext() {
            if (source != search) {
                throw new ConcurrentModificationException();
            }
            while (skipsFailed && index < source.found.size() && source.found.get(index).failed) {
                index++;
            }
            return index < source.found.size() || source.findNext();
        }

        private Found peek() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return source.found.get(index);
        }

        @Override
        public Provider<S> next() {
            Found provider = peek();
            index++;
            return provider;
        }

        /** After a denial the same provider is tried again; after any other failure, the next. */
        S nextInstance() {
            Found provider = peek();
            try {
                if (provider.shared == null) {
                    provider.shared = provider.get();
                }
            } catch (ServiceConfigurationError e) {
                provider.failed = true;
                throw e;
            }
            index++;
            return provider.shared;
        }
    }

    /** One pass over the configuration files. */
    private final class Search {
        final List<Found> found = new ArrayList<>();
        private final Set<String> seen = new HashSet<>();
        private final Deque<String> waiting = new ArrayDeque<>();
        private Enumeration<URL> files;

        /** This is class loading, and so is never denied. */
        boolean findNext() {
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                if (files == null) {
                    files = loader.getResources("META-INF/services/" + service.getName());
                }
                while (waiting.isEmpty() && files.hasMoreElements()) {
                    read(files.nextElement());
                }
                return !waiting.isEmpty() && found.add(load(waiting.remove()));
            } catch (IOException e) {
                throw failure("Error reading configuration file", e);
            } finally {
                VM.swapRegion(region);
            }
        }

        private void read(URL file) throws IOException {
            String text;
            try (InputStream in = file.openStream()) {
                text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            }
            // Some editors start a file with a byte-order mark.
            int start = text.startsWith("\ufeff") ? 1 : 0;
            String[] lines =
                    text.substring(start).replace("\r\n", "\n").replace('\r', '\n').split("\n");
            List<String> names = new ArrayList<>();
            for (int i = 0; i < lines.length; i++) {
                int comment = lines[i].indexOf('#');
                String name = (comment < 0 ? lines[i] : lines[i].substring(0, comment)).trim();
                if (!name.isEmpty()) {
                    checkName(name, file + ":" + (i + 1));
                    names.add(name);
                }
            }
            for (String name : names) {
                if (seen.add(name)) {
                    waiting.add(name);
                }
            }
        }

        private void checkName(String name, String where) {
            if (name.indexOf(' ') >= 0 || name.indexOf('\t') >= 0) {
                throw failure(where + ": Illegal configuration-file syntax", null);
            }
            boolean valid = Character.isJavaIdentifierStart(name.codePointAt(0));
            for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
                int c = name.codePointAt(i);
                valid &= c == '.' || Character.isJavaIdentifierPart(c);
            }
            if (!valid) {
                throw failure(where + ": Illegal provider-class name: " + name, null);
            }
        }

        private Found load(String name) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                if (!service.isAssignableFrom(type)) {
                    throw failure(name + " not a subtype", null);
                }
                Constructor<? extends S> constructor = type.asSubclass(service).getConstructor();
                return new Found(constructor);
            } catch (ClassNotFoundException absent) {
                throw failure("Provider " + name + " not found", null);
            } catch (NoSuchMethodException absent) {
                throw failure(name + " Unable to get public no-arg constructor", absent);
            }
        }
    }
}
