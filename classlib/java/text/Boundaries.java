package java.text;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts a text into the successive matches of a pattern, and walks among the cuts. */
final class Boundaries extends BreakIterator {
    private static final String IDEOGRAPH = "[\\p{IsIdeographic}\\u3041-\\u30ff]";
    private static final String LETTERS = "[\\p{L}\\p{M}&&[^" + IDEOGRAPH + "]]++";
    private static final String NAME =
            LETTERS + "(?:[\\p{Pd}\\p{Pc}'\".\\u00ad]" + LETTERS + ")*+";
    private static final String NUMBER = "\\p{N}++(?:['\",.]\\p{N}++)*+";
    private static final String CLOSERS = "[\\p{Pe}\\p{Pf}\"']";
    private static final String ENDERS = "[\\p{Pd}\\p{Pe}\\p{Pf}\"!?.,:;%\\u3001\\u3002]";
    private static final String SPACE = "[\\h&&[^\\u00a0\\u2007\\u202f]]";

    static final String CHARACTER = "\\X";
    static final String WORD = "(?:[\\p{Sc}#.&&[^\\u00a2]](?=\\p{N}))?"
            + "(?:" + NAME + "|" + NUMBER + ")++(?:(?<=\\p{N})[%&\\u00a2\\u2030])?"
            + "|\\p{IsIdeographic}++|[\\u3041-\\u309f]++|[\\u30a0-\\u30ff]++|\\h*+\\R|\\h++|\\X";
    static final String LINE = "(?=.)[\\p{Ps}\\p{Pi}\"]*+(?:" + IDEOGRAPH
            + "|(?:-(?=\\p{N}))?(?:(?<=\\p{N})[.,](?=\\p{N})|[^\\v\\p{Ps}\\p{Pi}" + ENDERS + SPACE
            + IDEOGRAPH + "])*+)" + ENDERS + "*+" + SPACE + "*+\\R?";
    static final String SENTENCE = ".*?(?:[!?\\u3002][.!?" + CLOSERS + "]*+\\s*+"
            + "|\\.[." + CLOSERS + "]*+(?:\\s{2,}+|\\s(?=[^\\p{Ll}\\p{N}]))|\\u2029|\\z)";

    private final Pattern piece;
    private CharacterIterator text = new StringCharacterIterator("");
    /** Ascending, from the start of the text to its end. Never changed in place. */
    private int[] cuts = {0};
    private int at;

    Boundaries(String piece) {
        this.piece = Pattern.compile(piece, Pattern.DOTALL);
    }

    @Override
    public void setText(CharacterIterator newText) {
        int begin = newText.getBeginIndex();
        char[] chars = new char[newText.getEndIndex() - begin];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = newText.setIndex(begin + i);
        }
        IntStream ends = piece.matcher(new String(chars)).results()
                .filter(match -> match.end() > match.start()).mapToInt(MatchResult::end);
        cuts = IntStream.concat(IntStream.of(0), ends).map(cut -> begin + cut).toArray();
        text = newText;
        first();
    }

    @Override
    public CharacterIterator getText() {
        return text;
    }

    /** Stops at either end, and then returns DONE. */
    private int moveTo(long index) {
        at = (int) Math.max(0, Math.min(index, cuts.length - 1));
        text.setIndex(cuts[at]);
        return at == index ? cuts[at] : DONE;
    }

    /** The index of the last cut at or before an offset. */
    private int floor(int offset) {
        if (offset < cuts[0] || offset > cuts[cuts.length - 1]) {
            throw new IllegalArgumentException("offset out of bounds");
        }
        int index = Arrays.binarySearch(cuts, offset);
        return index >= 0 ? index : -index - 2;
    }

    @Override
    public int first() {
        return moveTo(0);
    }

    @Override
    public int last() {
        return moveTo(cuts.length - 1);
    }

    @Override
    public int next(int count) {
        return moveTo((long) at + count);
    }

    @Override
    public int next() {
        return next(1);
    }

    @Override
    public int previous() {
        return next(-1);
    }

    @Override
    public int following(int offset) {
        return moveTo(floor(offset) + 1);
    }

    @Override
    public int preceding(int offset) {
        int index = floor(offset);
        return moveTo(cuts[index] == offset ? index - 1 : index);
    }

    @Override
    public boolean isBoundary(int offset) {
        floor(offset);
        return offset == cuts[0] || following(offset - 1) == offset;
    }

    @Override
    public int current() {
        return cuts[at];
    }

    @Override
    public Object clone() {
        Boundaries copy = (Boundaries) super.clone();
        copy.text = (CharacterIterator) text.clone();
        return copy;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Boundaries other && piece.pattern().equals(other.piece.pattern())
                && text.equals(other.text);
    }

    @Override
    public int hashCode() {
        return piece.pattern().hashCode();
    }
}
