package java.text;

import java.util.Objects;

/** Moves both ways through a range of a string. */
public final class StringCharacterIterator implements CharacterIterator {
    private String text;
    private int begin;
    private int end;
    private int index;

    public StringCharacterIterator(String text) {
        this(text, 0);
    }

    public StringCharacterIterator(String text, int position) {
        this(text, 0, text.length(), position);
    }

    public StringCharacterIterator(String text, int begin, int end, int position) {
        this.text = Objects.requireNonNull(text);
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IllegalArgumentException("Invalid substring range");
        }
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid position");
        }
        this.begin = begin;
        this.end = end;
        index = position;
    }

    public void setText(String newText) {
        end = newText.length();
        text = newText;
        begin = 0;
        index = 0;
    }

    @Override
    public char first() {
        return setIndex(begin);
    }

    @Override
    public char last() {
        return setIndex(Math.max(begin, end - 1));
    }

    @Override
    public char setIndex(int position) {
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid index");
        }
        index = position;
        return current();
    }

    @Override
    public char current() {
        return index < end ? text.charAt(index) : DONE;
    }

    @Override
    public char next() {
        return index < end ? setIndex(index + 1) : DONE;
    }

    @Override
    public char previous() {
        return index > begin ? setIndex(index - 1) : DONE;
    }

    @Override
    public int getBeginIndex() {
        return begin;
    }

    @Override
    public int getEndIndex() {
        return end;
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof StringCharacterIterator other
                && text.equals(other.text)
                && index == other.index
                && begin == other.begin
                && end == other.end;
    }

    @Override
    public int hashCode() {
        return text.hashCode() ^ index ^ begin ^ end;
    }

    @Override
    public Object clone() {
        return new StringCharacterIterator(text, begin, end, index);
    }
}
