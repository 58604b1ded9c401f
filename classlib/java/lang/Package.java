package java.lang;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.net.URL;
import java.util.Objects;
import takt.internal.Access;
import takt.internal.Annotations;

/** A package of one loader, with what its jar's manifest says about it. */
public class Package implements AnnotatedElement {
    private final String name;
    private final ClassLoader loader;
    private final String[] headers;
    private final URL sealBase;

    /** {@code headers}, unless null, are in the order of ClassLoader.definePackage. */
    Package(String name, ClassLoader loader, String[] headers, URL sealBase) {
        this.name = name;
        this.loader = loader;
        this.headers = headers;
        this.sealBase = sealBase;
    }

    private static ClassLoader loaderOf(Class<?> caller) {
        ClassLoader loader = caller.getClassLoader();
        return loader != null ? loader : BuiltInLoader.LIBRARY;
    }

    @Deprecated(since = "9")
    public static Package getPackage(String name) {
        return loaderOf(Access.callerOf(Package.class)).getPackage(name);
    }

    public static Package[] getPackages() {
        return loaderOf(Access.callerOf(Package.class)).getPackages();
    }

    public String getName() {
        return name;
    }

    private String header(int index) {
        return headers == null ? null : headers[index];
    }

    public String getSpecificationTitle() {
        return header(0);
    }

    public String getSpecificationVersion() {
        return header(1);
    }

    public String getSpecificationVendor() {
        return header(2);
    }

    public String getImplementationTitle() {
        return header(3);
    }

    public String getImplementationVersion() {
        return header(4);
    }

    public String getImplementationVendor() {
        return header(5);
    }

    public boolean isSealed() {
        return sealBase != null || loader == BuiltInLoader.LIBRARY;
    }

    public boolean isSealed(URL url) {
        return Objects.requireNonNull(url).equals(sealBase);
    }

    public boolean isCompatibleWith(String desired) {
        String version = getSpecificationVersion();
        if (version == null || version.isEmpty()) {
            throw new NumberFormatException("Empty version string");
        }
        int[] have = numbersIn(version);
        int[] need = numbersIn(desired);
        for (int i = 0; i < need.length; i++) {
            int number = i < have.length ? have[i] : 0;
            if (number != need[i]) {
                return number > need[i];
            }
        }
        return true;
    }

    private static int[] numbersIn(String version) {
        String[] parts = version.split("\\.", -1);
        int[] numbers = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
            numbers[i] = Integer.parseInt(parts[i]);
            if (numbers[i] < 0) {
                throw new NumberFormatException("For input string: \"" + parts[i] + "\"");
            }
        }
        return numbers;
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        String infoName = name.isEmpty() ? "package-info" : name + ".package-info";
        ClassLoader owner = loader == BuiltInLoader.LIBRARY ? null : loader;
        try {
            Class<?> info = Class.forName(infoName, false, owner);
            return info.getClassLoader() == owner ? info.getDeclaredAnnotations()
                                                  : new Annotation[0];
        } catch (ClassNotFoundException absent) {
            return new Annotation[0];
        }
    }

    @Override
    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    @Override
    public <A extends Annotation> A getAnnotation(Class<A> type) {
        return Annotations.find(getDeclaredAnnotations(), type);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        String title = getSpecificationTitle();
        String version = getSpecificationVersion();
        return "package "
                + name
                + (title == null || title.isEmpty() ? "" : ", " + title)
                + (version == null || version.isEmpty() ? "" : ", version " + version);
    }
}
