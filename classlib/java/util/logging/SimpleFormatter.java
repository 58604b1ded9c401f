package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Date;

/** Formats a record by a format string, which a system or logging property may replace. */
public class SimpleFormatter extends Formatter {
    private static final String PROPERTY = "java.util.logging.SimpleFormatter.format";
    private static final String DEFAULT_LAYOUT =
            "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n";

    private final String layout = configuredLayout();

    public SimpleFormatter() {}

    private static String configuredLayout() {
        String configured = LogManager.getLogManager().getProperty(PROPERTY);
        String layout = System.getProperty(PROPERTY, configured);
        if (layout == null) {
            return DEFAULT_LAYOUT;
        }
        try {
            String.format(layout, new Date(), "", "", "", "", "");
            return layout;
        } catch (IllegalArgumentException malformed) {
            return DEFAULT_LAYOUT;
        }
    }

    @Override
    public String format(LogRecord record) {
        String source = record.getLoggerName();
        if (record.getSourceClassName() != null) {
            String method = record.getSourceMethodName();
            source = record.getSourceClassName() + (method == null ? "" : " " + method);
        }
        StringWriter trace = new StringWriter();
        if (record.getThrown() != null) {
            trace.write(System.lineSeparator());
            record.getThrown().printStackTrace(new PrintWriter(trace));
        }
        return String.format(
                layout,
                new Date(record.getMillis()),
                source,
                record.getLoggerName(),
                record.getLevel().getLocalizedName(),
                formatMessage(record),
                trace.toString());
    }
}
