package java.text;

import java.util.Locale;
import java.util.Objects;

/** Finds the boundaries of characters, words, lines or sentences, by English rules. */
public abstract class BreakIterator implements Cloneable {
    public static final int DONE = -1;

    protected BreakIterator() {}

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    public abstract int first();

    public abstract int last();

    public abstract int next(int count);

    public abstract int next();

    public abstract int previous();

    public abstract int following(int offset);

    public int preceding(int offset) {
        int boundary = following(offset);
        while (boundary >= offset && boundary != DONE) {
            boundary = previous();
        }
        return boundary;
    }

    public boolean isBoundary(int offset) {
        return offset == 0 || following(offset - 1) == offset;
    }

    public abstract int current();

    public abstract CharacterIterator getText();

    public void setText(String text) {
        setText(new StringCharacterIterator(text));
    }

    public abstract void setText(CharacterIterator text);

    public static BreakIterator getCharacterInstance() {
        return new Boundaries(Boundaries.CHARACTER);
    }

    public static BreakIterator getCharacterInstance(Locale locale) {
        Objects.requireNonNull(locale);
        return getCharacterInstance();
    }

    public static BreakIterator getWordInstance() {
        return new Boundaries(Boundaries.WORD);
    }

    public static BreakIterator getWordInstance(Locale locale) {
        Objects.requireNonNull(locale);
        return getWordInstance();
    }

    public static BreakIterator getLineInstance() {
        return new Boundaries(Boundaries.LINE);
    }

    public static BreakIterator getLineInstance(Locale locale) {
        Objects.requireNonNull(locale);
        return getLineInstance();
    }

    public static BreakIterator getSentenceInstance() {
        return new Boundaries(Boundaries.SENTENCE);
    }

    public static BreakIterator getSentenceInstance(Locale locale) {
        Objects.requireNonNull(locale);
        return getSentenceInstance();
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }
}
