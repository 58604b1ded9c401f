/** The words of a text, one at a time. */
final class Words {
    private final char[] text;
    private int position;
    private String ahead;

    Words(String text) {
        this.text = text.toCharArray();
        next();
    }

    /** Empty at the end. */
    String peek() {
        return ahead;
    }

    String next() {
        String word = ahead;
        while (position < text.length && text[position] <= ' ') {
            position++;
        }
        int start = position;
        while (position < text.length && text[position] > ' ') {
            position++;
        }
        ahead = new String(text, start, position - start);
        if ("".equals(word)) {
            throw new IllegalArgumentException("the text ends too early");
        }
        return word;
    }

    int nextInt() {
        return Integer.parseInt(next());
    }

    boolean accept(String word) {
        boolean found = ahead.equals(word);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw new IllegalArgumentException("expected " + word + ", found " + ahead);
        }
    }
}
