package java.util.logging;

import java.nio.charset.Charset;

/** Writes each record as an XML element. */
public class XMLFormatter extends Formatter {
    private static final int NANOS_PER_MILLI = 1_000_000;

    public XMLFormatter() {}

    /** Writes nothing for null. */
    private static void element(StringBuilder out, int depth, String tag, Object value) {
        if (value != null) {
            String text = value.toString().replace("&", "&amp;").replace("<", "&lt;")
                    .replace(">", "&gt;");
            out.append("  ".repeat(depth)).append("<" + tag + ">" + text + "</" + tag + ">\n");
        }
    }

    @Override
    public String format(LogRecord record) {
        StringBuilder out = new StringBuilder("<record>\n");
        int nanos = record.getInstant().getNano() % NANOS_PER_MILLI;
        element(out, 1, "date", record.getInstant());
        element(out, 1, "millis", record.getMillis());
        element(out, 1, "nanos", nanos > 0 ? nanos : null);
        element(out, 1, "sequence", record.getSequenceNumber());
        element(out, 1, "logger", record.getLoggerName());
        element(out, 1, "level", record.getLevel());
        element(out, 1, "class", record.getSourceClassName());
        element(out, 1, "method", record.getSourceMethodName());
        element(out, 1, "thread", record.getLongThreadID());
        if (record.getMessage() != null) {
            message(out, record);
        }
        if (record.getThrown() != null) {
            exception(out, record.getThrown());
        }
        return out.append("</record>\n").toString();
    }

    private void message(StringBuilder out, LogRecord record) {
        String key = record.getMessage();
        element(out, 1, "message", formatMessage(record));
        if (record.getResourceBundle() != null && record.getResourceBundle().containsKey(key)) {
            element(out, 1, "key", key);
            element(out, 1, "catalog", record.getResourceBundleName());
        }
        if (record.getParameters() != null && key.indexOf('{') < 0) {
            for (Object parameter : record.getParameters()) {
                element(out, 1, "param", parameter == null ? "???" : parameter);
            }
        }
    }

    private static void exception(StringBuilder out, Throwable thrown) {
        out.append("  <exception>\n");
        element(out, 2, "message", thrown);
        for (StackTraceElement frame : thrown.getStackTrace()) {
            out.append("    <frame>\n");
            element(out, 3, "class", frame.getClassName());
            element(out, 3, "method", frame.getMethodName());
            element(out, 3, "line", frame.getLineNumber() >= 0 ? frame.getLineNumber() : null);
            out.append("    </frame>\n");
        }
        out.append("  </exception>\n");
    }

    @Override
    public String getHead(Handler handler) {
        String encoding = handler == null ? null : handler.getEncoding();
        Charset charset = encoding == null ? Charset.defaultCharset() : Charset.forName(encoding);
        return "<?xml version=\"1.0\" encoding=\"" + charset + "\" standalone=\"no\"?>\n"
                + "<!DOCTYPE log SYSTEM \"logger.dtd\">\n<log>\n";
    }

    @Override
    public String getTail(Handler handler) {
        return "</log>\n";
    }
}
