import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What a run does, from arguments of the form name=value. System properties would not do: reading
 * one builds their table, whose cost depends on the machine's paths.
 *
 * @param hertz the control rate of each phase
 * @param seconds the length of each phase
 * @param live how many objects the rest of the application keeps, which gives cycles their work
 * @param entry bytes logged in each control step
 * @param noncritical whether logging is a non-critical region
 * @param pixels drawn for each entry
 * @param burst bytes that the user interface takes once a second
 * @param path how many of the ball's positions to report
 */
record Settings(int[] hertz, int seconds, int live, int entry, boolean noncritical, int pixels,
        int burst, int path) {

    static Settings parse(String[] args) {
        Map<String, String> values = new HashMap<>();
        for (String argument : args) {
            String[] parts = argument.split("=", 2);
            values.put(parts[0], parts.length == 2 ? parts[1] : "");
        }
        String hertz = values.getOrDefault("hertz", "50");
        values.remove("hertz");
        Settings settings = new Settings(
                Arrays.stream(hertz.split(",")).mapToInt(Integer::parseInt).toArray(),
                take(values, "seconds", 10), take(values, "live", 0), take(values, "entry", 60),
                values.remove("noncritical") != null, take(values, "pixels", 10),
                take(values, "burst", 0), take(values, "path", 0));
        if (!values.isEmpty()) {
            throw new IllegalArgumentException("unknown settings: " + values.keySet());
        }
        return settings;
    }

    private static int take(Map<String, String> values, String name, int otherwise) {
        String value = values.remove(name);
        return value == null ? otherwise : Integer.parseInt(value);
    }
}
