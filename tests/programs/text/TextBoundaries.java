import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.text.StringCharacterIterator;
import java.util.List;

/** BreakIterator on English prose, and its ways of moving about. */
public class TextBoundaries {
    static final String SAMPLE = "She said, \"Don't stop!\" It costs $12.50 (plus 7%), i.e. a lot."
            + "  Is real-time work hard? Cafe\u0301 no. 5 is at -3.\nThe end";

    static void cut(BreakIterator pieces, String text) {
        pieces.setText(text);
        int start = pieces.first();
        for (int end = pieces.next(); end != BreakIterator.DONE; start = end, end = pieces.next()) {
            System.out.print(text.substring(start, end) + "|");
        }
        System.out.println();
    }

    public static void main(String[] args) throws IOException {
        String licence = Files.readString(Path.of("/usr/share/common-licenses/BSD"));
        for (BreakIterator pieces : List.of(BreakIterator.getCharacterInstance(),
                BreakIterator.getWordInstance(), BreakIterator.getLineInstance(),
                BreakIterator.getSentenceInstance())) {
            cut(pieces, SAMPLE);
            cut(pieces, licence);
            cut(pieces, "");
        }
        BreakIterator words = BreakIterator.getWordInstance();
        words.setText(new StringCharacterIterator("..one two three", 2, 15, 2));
        System.out.println(List.of(words.first(), words.previous(), words.next(3), words.current(),
                words.following(7), words.preceding(7), words.preceding(6), words.isBoundary(5),
                words.isBoundary(7), words.last(), words.next(), words.following(15)));
        try {
            System.out.println(words.following(16));
        } catch (IllegalArgumentException outside) {
            System.out.println(outside);
        }
    }
}
