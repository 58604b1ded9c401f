package java.text;

import java.io.Serializable;

/** Turns objects into text and back. The formats here append their whole result in one step. */
public abstract class Format implements Serializable, Cloneable {
    protected Format() {}

    public final String format(Object object) {
        return format(object, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract StringBuffer format(Object object, StringBuffer out, FieldPosition position);

    public abstract Object parseObject(String source, ParsePosition position);

    public Object parseObject(String source) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Object result = parseObject(source, position);
        requireProgress(position, "Format.parseObject(String) failed");
        return result;
    }

    static void requireProgress(ParsePosition position, String complaint) throws ParseException {
        if (position.getIndex() == 0) {
            throw new ParseException(complaint, position.getErrorIndex());
        }
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    /** Names a part of formatted text. */
    public static class Field extends AttributedCharacterIterator.Attribute {
        protected Field(String name) {
            super(name);
        }

        final boolean is(String name) {
            return name.equals(getName());
        }
    }
}
