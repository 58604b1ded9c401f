// jars: jsoup.jar jsr305.jar
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Jsoup parses a page, queries it with selectors and prints it again. */
public class JsoupPage {
    static String page(Prose prose, int sections) {
        StringBuilder html = new StringBuilder("<!doctype html><title>Report</title>");
        for (int i = 0; i < sections; i++) {
            html.append("<div class='part level" + i % 3 + "' id=s" + i + "><h2>" + prose.word())
                    .append("</h2><p>" + prose.text(120) + " &amp; <a href='/" + prose.word())
                    .append("'>" + prose.word() + "</a><ul><li>" + prose.text(20) + "<li><b>" + i)
                    .append("</b></ul><table><tr><td>" + prose.word() + "<td>" + i * i)
                    .append("</table></div>\n");
        }
        return html.toString();
    }

    static long run(String html, int rounds) {
        long sum = 0;
        for (int round = 0; round < rounds; round++) {
            Document document = Jsoup.parse(html);
            sum += document.select("div.level1 > p a[href]").eachAttr("href").hashCode();
            sum += document.select("ul li:nth-child(2), td").text().hashCode();
            sum += document.outerHtml().hashCode();
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        String html = page(new Prose(), 100);
        Bench.time(() -> run(html, 4));
    }
}
