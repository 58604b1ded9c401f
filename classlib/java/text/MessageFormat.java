package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Fills numbered arguments, each with an optional format, into a text. */
public class MessageFormat extends Format {
    private static final List<String> NUMBER_STYLES = List.of("", "currency", "percent", "integer");
    /** The index is the style of DateFormat. */
    private static final List<String> DATE_STYLES = List.of("full", "long", "", "short");
    private static final int ARGUMENT_LIMIT = 10000;

    private Locale locale;
    /** One more than there are slots: the text before each, and the text after the last. */
    private String[] literals;
    private int[] arguments;
    private Format[] formats;

    public MessageFormat(String pattern) {
        this(pattern, Locale.getDefault(Locale.Category.FORMAT));
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        applyPattern(pattern);
    }

    public void setLocale(Locale locale) {
        this.locale = locale;
    }

    public Locale getLocale() {
        return locale;
    }

    public void applyPattern(String pattern) {
        List<String> newLiterals = new ArrayList<>();
        List<Format> newFormats = new ArrayList<>();
        int[] newArguments = {};
        StringBuilder literal = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '\'' && pattern.startsWith("'", i + 1)) {
                literal.append(pattern.charAt(++i));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (c != '{' || quoted) {
                literal.append(c);
            } else {
                String[] parts = {"", "", ""};
                i = readSlot(pattern, i + 1, parts);
                if (i < pattern.length()) {
                    newArguments = Arrays.copyOf(newArguments, newFormats.size() + 1);
                    newArguments[newFormats.size()] = argumentNumber(parts[0]);
                    newFormats.add(createFormat(parts[1], parts[2]));
                    newLiterals.add(literal.toString());
                    literal.setLength(0);
                }
            }
        }
        newLiterals.add(literal.toString());
        String[] texts = newLiterals.toArray(new String[0]);
        formats = newFormats.toArray(new Format[0]);
        literals = texts;
        arguments = newArguments;
    }

    /** Splits "number,type,style" into parts, and returns the index of the closing brace. */
    private static int readSlot(String pattern, int from, String[] parts) {
        int part = 0;
        int start = from;
        int depth = 0;
        boolean quoted = false;
        for (int i = from; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '\'' || quoted) {
                quoted ^= c == '\'';
            } else if (c == ',' && part < 2) {
                parts[part++] = pattern.substring(start, i);
                start = i + 1;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && depth-- == 0) {
                parts[part] = pattern.substring(start, i);
                return i;
            }
        }
        if (depth == 0) {
            throw new IllegalArgumentException("Unmatched braces in the pattern.");
        }
        // OpenJDK drops a slot that ends inside nested braces.
        return pattern.length();
    }

    private static int argumentNumber(String text) {
        int number;
        try {
            number = Integer.parseInt(text);
        } catch (NumberFormatException malformed) {
            throw new IllegalArgumentException("can't parse argument number: " + text, malformed);
        }
        if (number < 0) {
            throw new IllegalArgumentException("negative argument number: " + number);
        }
        if (number >= ARGUMENT_LIMIT) {
            throw new IllegalArgumentException(
                    number + " exceeds the ArgumentIndex implementation limit");
        }
        return number;
    }

    private Format createFormat(String type, String style) {
        String keyword = style.trim().toLowerCase(Locale.ROOT);
        String kind = type.trim().toLowerCase(Locale.ROOT);
        switch (kind) {
            case "":
                return null;
            case "number":
                return switch (keyword) {
                    case "" -> NumberFormat.getInstance(locale);
                    case "currency" -> NumberFormat.getCurrencyInstance(locale);
                    case "percent" -> NumberFormat.getPercentInstance(locale);
                    case "integer" -> NumberFormat.getIntegerInstance(locale);
                    default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
                };
            case "date":
            case "time":
                int length = DATE_STYLES.indexOf(keyword.equals("medium") ? "" : keyword);
                if (length < 0) {
                    return new SimpleDateFormat(style, locale);
                }
                return kind.equals("date")
                        ? DateFormat.getDateInstance(length, locale)
                        : DateFormat.getTimeInstance(length, locale);
            case "choice":
                try {
                    return new ChoiceFormat(style);
                } catch (IllegalArgumentException malformed) {
                    throw new IllegalArgumentException(
                            "Choice Pattern incorrect: " + style, malformed);
                }
            default:
                throw new IllegalArgumentException(
                        "unknown format type: " + type.replaceFirst("^ +", ""));
        }
    }

    public String toPattern() {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < formats.length; i++) {
            pattern.append(quote(literals[i])).append('{').append(arguments[i]);
            pattern.append(describe(formats[i])).append('}');
        }
        return pattern.append(quote(literals[formats.length])).toString();
    }

    private static String quote(String literal) {
        return literal.replace("'", "''").replaceAll("\\{[{']*", "'$0'");
    }

    private String describe(Format format) {
        if (format instanceof ChoiceFormat choice) {
            return ",choice," + choice.toPattern();
        }
        if (format instanceof DecimalFormat decimal) {
            return describe(format, decimal.toPattern(), NUMBER_STYLES, "number");
        }
        if (format instanceof SimpleDateFormat date) {
            return describe(format, date.toPattern(), DATE_STYLES, "date", "time");
        }
        return "";
    }

    /** By a keyword if one gives an equal format, and else by its own pattern. */
    private String describe(Format format, String pattern, List<String> styles, String... types) {
        for (String type : types) {
            for (String style : styles) {
                if (format.equals(createFormat(type, style))) {
                    return "," + type + (style.isEmpty() ? "" : "," + style);
                }
            }
        }
        return "," + types[0] + "," + pattern;
    }

    public void setFormatsByArgumentIndex(Format[] newFormats) {
        for (int i = 0; i < newFormats.length; i++) {
            setFormatByArgumentIndex(i, newFormats[i]);
        }
    }

    public void setFormats(Format[] newFormats) {
        System.arraycopy(newFormats, 0, formats, 0, Math.min(newFormats.length, formats.length));
    }

    public void setFormatByArgumentIndex(int argumentIndex, Format newFormat) {
        for (int i = 0; i < formats.length; i++) {
            if (arguments[i] == argumentIndex) {
                formats[i] = newFormat;
            }
        }
    }

    public void setFormat(int formatElementIndex, Format newFormat) {
        formats[formatElementIndex] = newFormat;
    }

    private int argumentCount() {
        int count = 0;
        for (int argument : arguments) {
            count = Math.max(count, argument + 1);
        }
        return count;
    }

    public Format[] getFormatsByArgumentIndex() {
        Format[] result = new Format[argumentCount()];
        for (int i = 0; i < formats.length; i++) {
            result[arguments[i]] = formats[i];
        }
        return result;
    }

    public Format[] getFormats() {
        return formats.clone();
    }

    public final StringBuffer format(Object[] values, StringBuffer out, FieldPosition position) {
        StringBuilder text = new StringBuilder(literals[0]);
        for (int i = 0; i < formats.length; i++) {
            int start = out.length() + text.length();
            if (values == null || arguments[i] >= values.length) {
                text.append('{').append(arguments[i]).append('}');
            } else {
                text.append(formatOne(formats[i], values[arguments[i]], values));
                if (position != null) {
                    position.offer(-1, Field.NAME, start, out.length() + text.length());
                }
            }
            text.append(literals[i + 1]);
        }
        return out.append(text);
    }

    private String formatOne(Format format, Object value, Object[] values) {
        if (value == null || (format == null && value instanceof String)) {
            return (String) value;
        }
        if (format != null) {
            String text = format.format(value);
            boolean nested = format instanceof ChoiceFormat && text.indexOf('{') >= 0;
            return nested ? new MessageFormat(text, locale).format(values) : text;
        }
        if (value instanceof Number) {
            return NumberFormat.getInstance(locale).format(value);
        }
        if (value instanceof Date) {
            int style = DateFormat.SHORT;
            return DateFormat.getDateTimeInstance(style, style, locale).format(value);
        }
        return value.toString();
    }

    public static String format(String pattern, Object... values) {
        return new MessageFormat(pattern).format(values);
    }

    @Override
    public final StringBuffer format(Object values, StringBuffer out, FieldPosition position) {
        return format((Object[]) values, out, position);
    }

    public Object[] parse(String source, ParsePosition position) {
        if (source == null) {
            return new Object[0];
        }
        Object[] values = new Object[argumentCount()];
        ParsePosition cursor = new ParsePosition(position.getIndex());
        for (int i = 0; source.startsWith(literals[i], cursor.getIndex()); i++) {
            cursor.setIndex(cursor.getIndex() + literals[i].length());
            if (i == formats.length) {
                position.setIndex(cursor.getIndex());
                return values;
            }
            if (!parseSlot(i, source, cursor, values)) {
                break;
            }
        }
        position.setErrorIndex(cursor.getIndex());
        return null;
    }

    private boolean parseSlot(int slot, String source, ParsePosition cursor, Object[] values) {
        int start = cursor.getIndex();
        if (formats[slot] != null) {
            values[arguments[slot]] = formats[slot].parseObject(source, cursor);
            return cursor.getIndex() > start;
        }
        String following = literals[slot + 1];
        int end = following.isEmpty() ? source.length() : source.indexOf(following, start);
        if (end < 0) {
            return false;
        }
        String text = source.substring(start, end);
        if (!text.equals("{" + arguments[slot] + "}")) {
            values[arguments[slot]] = text;
        }
        cursor.setIndex(end);
        return true;
    }

    public Object[] parse(String source) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Object[] values = parse(source, position);
        requireProgress(position, "MessageFormat parse error!");
        return values;
    }

    @Override
    public Object parseObject(String source, ParsePosition position) {
        return parse(source, position);
    }

    @Override
    public Object clone() {
        MessageFormat copy = (MessageFormat) super.clone();
        copy.formats = new Format[formats.length];
        for (int i = 0; i < formats.length; i++) {
            copy.formats[i] = formats[i] == null ? null : (Format) formats[i].clone();
        }
        return copy;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof MessageFormat other
                && getClass() == other.getClass()
                && Objects.equals(locale, other.locale)
                && Arrays.equals(literals, other.literals)
                && Arrays.equals(arguments, other.arguments)
                && Arrays.equals(formats, other.formats);
    }

    @Override
    public int hashCode() {
        return String.join("", literals).hashCode();
    }

    /** The parts of a formatted message. */
    public static class Field extends Format.Field {
        private static final String NAME = "message argument field";

        public static final Field ARGUMENT = new Field(NAME);

        protected Field(String name) {
            super(name);
        }
    }
}
