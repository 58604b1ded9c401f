import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Random;

/** Random URIs and URLs: parsing, resolving and quoting. No host is looked up or contacted. */
public class RandomUris {
    private static final String[] STARTS =
            {"", "", "/", "//", "http://", "s:", "s:/", "http://h", "S://u@H.b:80/", "//[::1]"};
    private static final String[] PIECES = {"a", "a", "B", "1", "/", "/", ".", "../", "./", ":",
            "@", "?", "#", "%41", "%c3%A9", "-", "_", "\u00E9", " ", "%", "1.2.3.4"};

    private static String draw(Random random) {
        return STARTS[random.nextInt(STARTS.length)] + Outcome.draw(random, 5, PIECES);
    }

    public static void main(String[] args) {
        Random random = new Random(7);
        int rounds = Integer.getInteger("rounds", 500);
        for (int round = 0; round < rounds; round++) {
            String first = draw(random);
            String second = draw(random);
            String label = first + " , " + second;
            Outcome.record("parse " + first, Outcome.of(() -> describe(new URI(first)), true));
            Outcome.note("resolve " + label, () -> describe(new URI(first).resolve(second)));
            Outcome.note("relate " + label, () -> relate(new URI(first), new URI(second)));
        }
        Outcome.endBatch("URI");
        for (int round = 0; round < rounds / 2; round++) {
            String path = "/" + Outcome.draw(random, 4, PIECES);
            String part = Outcome.draw(random, 3, PIECES);
            Outcome.note("quote " + path + " , " + part,
                    () -> new URI("s", part, "::1", 1, path, part, part).toASCIIString());
            Outcome.note("opaque " + part, () -> new URI("s", part, path));
            Outcome.note("form " + path, () -> Outcome.all(
                    URLEncoder.encode(path + "+*~", "UTF-16"), URLEncoder.encode(path, "UTF-8")));
            Outcome.note("decode " + path,
                    () -> URLDecoder.decode(path.replace('-', '+'), "UTF-8"));
        }
        Outcome.endBatch("quoting");
        String[] bases = {"http://u@h:8/a/b?q#r", "file:/a/", "http://h", "jar:file:/x.jar!/a/b"};
        for (int round = 0; round < rounds; round++) {
            String spec = draw(random);
            String base = bases[round % bases.length];
            String relative = Outcome.draw(random, 4, "a", "b/", "../", "./", "?q", "#r");
            Outcome.note("url " + spec, () -> describe(new URL(spec)));
            Outcome.note("relative " + base + " , " + relative,
                    () -> describe(new URL(new URL(base), relative)));
        }
        Outcome.endBatch("URL");
    }

    private static Object[] describe(URI uri) {
        return Outcome.all(uri, uri.getScheme(), uri.getSchemeSpecificPart(), uri.getAuthority(),
                uri.getUserInfo(), uri.getHost(), uri.getPort(), uri.getPath(), uri.getQuery(),
                uri.getFragment(), uri.normalize(), uri.hashCode());
    }

    private static Object[] relate(URI first, URI second) {
        return Outcome.all(first.equals(second), Integer.signum(first.compareTo(second)),
                first.relativize(first.resolve(second)));
    }

    private static Object[] describe(URL url) {
        return Outcome.all(url, url.getAuthority(), url.getUserInfo(), url.getHost(), url.getPort(),
                url.getPath(), url.getQuery(), url.getRef());
    }
}
