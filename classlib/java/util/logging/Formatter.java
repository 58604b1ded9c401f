package java.util.logging;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** Turns a record into text. */
public abstract class Formatter {
    protected Formatter() {}

    public abstract String format(LogRecord record);

    public String getHead(Handler handler) {
        return "";
    }

    public String getTail(Handler handler) {
        return "";
    }

    public String formatMessage(LogRecord record) {
        String text = record.getMessage();
        ResourceBundle bundle = record.getResourceBundle();
        if (text != null && bundle != null && bundle.containsKey(text)) {
            text = bundle.getString(text);
        }
        Object[] parameters = record.getParameters();
        if (text == null || parameters == null || parameters.length == 0 || !hasSlot(text)) {
            return text;
        }
        try {
            return MessageFormat.format(text, parameters);
        } catch (RuntimeException unformattable) {
            ErrorManager.rethrowDenial(unformattable);
            return text;
        }
    }

    private static boolean hasSlot(String text) {
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            if (at + 1 < text.length() && Character.isDigit(text.charAt(at + 1))) {
                return true;
            }
        }
        return false;
    }
}
