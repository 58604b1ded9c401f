import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;

/** Arithmetic and ISO 8601 text of random durations and instants, up to their limits. */
public class RandomTime {
    private static RandomCases random;

    public static void main(String[] args) {
        random = new RandomCases(8, 3000, args);
        while (random.more()) {
            Duration span = Duration.ofSeconds(anyLong(), nanos());
            Instant start = Instant.ofEpochSecond(anyLong() >> 9, nanos());
            long amount = anyLong();
            ChronoUnit unit = ChronoUnit.values()[random.nextInt(10)];
            int call = random.nextInt(16);
            Callable<Object> operation = operation(call, span, start, amount, unit);
            random.check(
                    call + " " + span + " " + start + " " + amount + " " + unit,
                    () -> Cases.outcome(operation).replaceFirst("(ArithmeticException).*", "$1"));
        }
    }

    private static long anyLong() {
        return random.nextLong() >> random.nextInt(64);
    }

    private static int nanos() {
        return random.nextInt(1000) * (int) Math.pow(1000, random.nextInt(3)) * random.nextInt(2);
    }

    private static Callable<Object> operation(
            int call, Duration span, Instant start, long amount, ChronoUnit unit) {
        ChronoField field = ChronoField.values()[(int) (amount & 0xffff) % 30];
        return switch (call) {
            case 0 -> () -> span.plus(amount, unit);
            case 1 -> () -> span.minusMillis(amount).abs();
            case 2 -> () -> span.multipliedBy(amount);
            case 3 -> () -> span.dividedBy(amount);
            case 4 -> () -> span.dividedBy(Duration.ofNanos(amount));
            case 5 -> () -> span.truncatedTo(unit);
            case 6 -> () -> span.toHoursPart() + " " + span.toMillisPart() + " " + span.toMillis();
            case 7 -> () -> Duration.parse(span.toString()).equals(span) + " " + span.hashCode();
            case 8 -> () -> start.plus(amount, unit);
            case 9 -> () -> start.minus(span);
            case 10 -> () -> start.truncatedTo(unit);
            case 11 -> () -> start.until(Instant.ofEpochSecond(0, amount), unit);
            case 12 -> () -> Duration.between(start, Instant.ofEpochMilli(amount));
            case 13 -> () -> Instant.parse(start.toString()).toEpochMilli() + start.hashCode();
            case 14 -> () -> field + " " + field.range() + " " + start.isSupported(field);
            default -> () -> start.with(field, amount % 2000).get(field);
        };
    }
}
