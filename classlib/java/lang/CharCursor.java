package java.lang;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** The source of a stream of the chars or code points of a text. */
final class CharCursor extends Spliterators.AbstractIntSpliterator {
    private final CharSequence text;
    private final boolean joinSurrogates;
    private int position;

    private CharCursor(CharSequence text, boolean joinSurrogates, int characteristics) {
        super(text.length(), characteristics);
        this.text = text;
        this.joinSurrogates = joinSurrogates;
    }

    /** The text is first looked at by the stream's terminal operation. */
    static IntStream stream(CharSequence text, boolean joinSurrogates) {
        int traits = Spliterator.ORDERED
                | (joinSurrogates ? 0 : Spliterator.SIZED | Spliterator.SUBSIZED);
        return StreamSupport.intStream(
                () -> new CharCursor(text, joinSurrogates, traits), traits, false);
    }

    @Override
    public boolean tryAdvance(IntConsumer action) {
        if (position >= text.length()) {
            return false;
        }
        int next = joinSurrogates ? Character.codePointAt(text, position) : text.charAt(position);
        position += next > Character.MAX_VALUE ? 2 : 1;
        action.accept(next);
        return true;
    }
}
