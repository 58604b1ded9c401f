import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Repeatable text in which a few words are common and many rare. */
final class Prose {
    private final Random random = new Random(1);
    private final String[] words = new String[2000];

    Prose() {
        for (int i = 0; i < words.length; i++) {
            char[] letters = new char[2 + random.nextInt(8)];
            for (int at = 0; at < letters.length; at++) {
                letters[at] = (char) ('a' + random.nextInt(26));
            }
            words[i] = new String(letters);
        }
    }

    String word() {
        return words[random.nextInt(1 + random.nextInt(words.length))];
    }

    /** Whole words, at least this many characters of them. */
    String text(int length) {
        StringBuilder text = new StringBuilder(word());
        while (text.length() < length) {
            text.append(' ').append(word());
        }
        return text.toString();
    }

    byte[] bytes(int length) {
        return text(length).getBytes(StandardCharsets.US_ASCII);
    }
}
