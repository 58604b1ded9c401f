import java.util.HashMap;
import java.util.Map;

/** Building, searching, cutting, comparing and hashing text. */
public class Strings {
    static final String[] WORDS = {"ball", "beam", "sensor", "motor", "angle", "period", "Clock"};

    static String report(int seed) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            text.append(WORDS[(seed + i * i) % WORDS.length]).append(i % 20);
            text.append('=').append(seed * i).append(';');
        }
        return text.toString();
    }

    static long tally(String text, Map<String, Integer> totals) {
        long sum = 0;
        for (int start = 0; start < text.length(); ) {
            int equals = text.indexOf('=', start);
            int end = text.indexOf(';', equals);
            String key = text.substring(start, equals);
            totals.merge(key, Integer.parseInt(text.substring(equals + 1, end)), Integer::sum);
            if (key.startsWith("be") || key.compareTo("period") > 0) {
                sum += (key.toUpperCase() + ":" + start).hashCode();
            }
            start = end + 1;
        }
        return sum;
    }

    static int countVowels(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 'a' || c == 'e' || c == 'o') {
                count++;
            }
        }
        return count;
    }

    static long run() {
        Map<String, Integer> totals = new HashMap<>();
        long sum = 0;
        for (int round = 0; round < 220; round++) {
            String text = report(round);
            sum += tally(text, totals) + countVowels(text);
            sum += text.replace("motor", "drive").indexOf("drive19");
        }
        return sum + totals.hashCode();
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Strings::run);
    }
}
