// jars: jsoup.jar jsr305.jar
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Safelist;

/** Debian's jsoup: repairs a careless page, finds its charset, queries it and cleans it. */
public class Jsoup {
    static final String PAGE = """
            <meta charset=iso-8859-1><title>Caf\u00e9 &amp; bar</title>
            <p class=intro>Prices &euro; &notin; <b>bold <i>both</b> italic</i>
            <table><tr><td>tea<td>2.50<tr><td>coffee<td>3.10</table>
            <a href="../menu?day=1#top" onclick="steal()">menu</a><script>if (a < b) go()</script>
            """;

    public static void main(String[] args) throws IOException {
        File file = new File("page.html");
        Files.writeString(file.toPath(), PAGE, StandardCharsets.ISO_8859_1);
        Document page = org.jsoup.Jsoup.parse(file, null, "file:/site/cafe/index.html");
        System.out.println(page.charset() + " " + page.title());
        for (Element cell : page.select("tr:has(td:matches(^\\d\\.\\d+$)) > td:first-child")) {
            System.out.println(cell.text() + " at " + cell.cssSelector());
        }
        System.out.println(page.selectFirst("a[href]").absUrl("href"));
        page.selectFirst("p.intro").appendElement("em").text("<\u00fc\ud83d\ude00>");
        page.outputSettings().charset("US-ASCII");
        System.out.println(page);
        System.out.println(org.jsoup.Jsoup.clean(PAGE, Safelist.basic()));
    }
}
