import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Properties;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Scanner;
import java.util.regex.MatchResult;

/** Properties with defaults, and bundles and scanners that read files. */
public class Settings {
    public static void main(String[] args) throws IOException {
        Properties defaults = new Properties();
        defaults.setProperty("colour", "red");
        defaults.setProperty("long", "x".repeat(50));
        Properties properties = new Properties(defaults);
        for (String key : "host port user timeout retries mode colour".split(" ")) {
            properties.setProperty(key, key.toUpperCase(Locale.ROOT));
        }
        Cases.print(
                properties, properties.stringPropertyNames(), properties.getProperty("no", "-"));
        Cases.print(Collections.list(properties.propertyNames()));
        properties.list(System.out);
        Properties copy = (Properties) properties.clone();
        copy.put("colour", 7);
        Cases.print(copy.getProperty("colour"), properties.get("colour"), copy.size());
        Cases.showType("null", () -> copy.setProperty("key", null));
        for (String charset : new String[] {"UTF-8", "ISO-8859-1"}) {
            byte[] bytes = "word=caf\u00e9s\n".getBytes(charset);
            Cases.print(
                    new PropertyResourceBundle(new ByteArrayInputStream(bytes)).getString("word"));
        }
        Path folder = Files.createTempDirectory("settings");
        Path root = Files.writeString(folder.resolve("app.properties"), "a=1\nb=2\n");
        Path german =
                Files.writeString(folder.resolve("app_de.properties"), "b=zwei\n".repeat(900));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            ResourceBundle bundle = ResourceBundle.getBundle("app", Locale.GERMANY, loader);
            Cases.print(
                    bundle.getString("a"), Collections.list(bundle.getKeys()), bundle.getLocale());
            scan(german);
        } finally {
            Files.delete(root);
            Files.delete(german);
            Files.delete(folder);
        }
    }

    private static void scan(Path file) throws IOException {
        Scanner scanner = new Scanner(file, StandardCharsets.UTF_8);
        Cases.print(scanner.nextLine(), scanner.match().group(1), scanner.delimiter());
        Cases.print(
                scanner.findAll("z(\\w+)").limit(400).map(MatchResult::group).distinct().toList());
        Cases.print(scanner.useDelimiter("[=\n]").tokens().count(), scanner.hasNext());
        scanner.close();
        Cases.show("closed", scanner::next);
    }
}
