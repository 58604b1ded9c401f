package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picks a text by the interval in which a number lies. */
public class ChoiceFormat extends NumberFormat {
    private static final String SPECIAL = "<#\u2264|";

    // Never changed in place, so clones share them.
    private double[] limits;
    private String[] texts;

    public ChoiceFormat(String pattern) {
        applyPattern(pattern);
    }

    public ChoiceFormat(double[] limits, String[] formats) {
        setChoices(limits, formats);
    }

    public void applyPattern(String pattern) {
        double[] newLimits = new double[pattern.length()];
        List<String> newTexts = new ArrayList<>();
        StringBuilder limitText = new StringBuilder();
        StringBuilder choice = new StringBuilder();
        StringBuilder current = limitText;
        double limit = 0;
        boolean quoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '\'' && pattern.startsWith("'", i + 1)) {
                current.append(pattern.charAt(++i));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || SPECIAL.indexOf(c) < 0) {
                current.append(c);
            } else if (c == '|') {
                newLimits[newTexts.size()] = limit;
                newTexts.add(choice.toString());
                choice.setLength(0);
                current = limitText;
            } else {
                limit = parseLimit(limitText.toString(), c == '<');
                if (!newTexts.isEmpty() && limit <= newLimits[newTexts.size() - 1]) {
                    throw new IllegalArgumentException(
                            "Incorrect order of intervals, must be in ascending order");
                }
                limitText.setLength(0);
                current = choice;
            }
        }
        if (current == choice) {
            newLimits[newTexts.size()] = limit;
            newTexts.add(choice.toString());
        }
        setChoices(Arrays.copyOf(newLimits, newTexts.size()), newTexts.toArray(new String[0]));
    }

    private static double parseLimit(String text, boolean exclusive) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException(
                    "Each interval must contain a number before a format");
        }
        boolean infinite = text.equals("\u221e") || text.equals("-\u221e");
        double limit = Double.parseDouble(infinite ? text.replace("\u221e", "Infinity") : text);
        return exclusive && !Double.isInfinite(limit) ? nextDouble(limit) : limit;
    }

    public String toPattern() {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < limits.length; i++) {
            pattern.append(i == 0 ? "" : "|");
            // Of "limit#" and "just below it<", the one that is nearer to a whole number.
            double below = previousDouble(limits[i]);
            if (distanceToWhole(limits[i]) < distanceToWhole(below)) {
                pattern.append(limits[i]).append('#');
            } else if (Double.isInfinite(limits[i])) {
                pattern.append(limits[i] > 0 ? "\u221e<" : "-\u221e<");
            } else {
                pattern.append(below).append('<');
            }
            String text = texts[i].replace("'", "''");
            boolean special = SPECIAL.chars().anyMatch(c -> text.indexOf(c) >= 0);
            pattern.append(special ? "'" + text + "'" : text);
        }
        return pattern.toString();
    }

    private static double distanceToWhole(double value) {
        return Math.abs(value - Math.rint(value));
    }

    public void setChoices(double[] newLimits, String[] formats) {
        if (newLimits.length != formats.length) {
            throw new IllegalArgumentException(
                    "Array and limit arrays must be of the same length.");
        }
        String[] newTexts = formats.clone();
        limits = newLimits.clone();
        texts = newTexts;
    }

    public double[] getLimits() {
        return limits.clone();
    }

    public Object[] getFormats() {
        return texts.clone();
    }

    @Override
    public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
        return format((double) number, out, position);
    }

    @Override
    public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
        int reached = 0;
        while (reached < limits.length && number >= limits[reached]) {
            reached++;
        }
        return out.append(texts[Math.max(reached - 1, 0)]);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        int start = position.getIndex();
        int longest = 0;
        double value = Double.NaN;
        for (int i = 0; i < texts.length; i++) {
            if (texts[i].length() > longest && text.startsWith(texts[i], start)) {
                longest = texts[i].length();
                value = limits[i];
            }
        }
        Double result = value;
        position.setIndex(start + longest);
        if (longest == 0) {
            position.setErrorIndex(start);
        }
        return result;
    }

    public static final double nextDouble(double value) {
        return Math.nextUp(value);
    }

    public static final double previousDouble(double value) {
        return Math.nextDown(value);
    }

    public static double nextDouble(double value, boolean positive) {
        return positive ? Math.nextUp(value) : Math.nextDown(value);
    }

    @Override
    public int hashCode() {
        return limits.length ^ (texts.length == 0 ? 0 : texts[texts.length - 1].hashCode());
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof ChoiceFormat other
                && getClass() == other.getClass()
                && Arrays.equals(limits, other.limits)
                && Arrays.equals(texts, other.texts);
    }
}
