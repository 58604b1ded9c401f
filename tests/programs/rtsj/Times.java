// oracle: none
// takt:
// takt: --sched=fixed
// takt: --clock=virtual
import java.util.Date;
import javax.realtime.AbsoluteTime;
import javax.realtime.Clock;
import javax.realtime.HighResolutionTime;
import javax.realtime.RelativeTime;

/** Time values and the clock. */
public class Times {
    private static final Clock CLOCK = Clock.getRealtimeClock();

    /** Stands at 5000 ms. */
    private static final class StoppedClock extends Clock {
        @Override
        public AbsoluteTime getTime() {
            return getTime(new AbsoluteTime(this));
        }

        @Override
        public AbsoluteTime getTime(AbsoluteTime destination) {
            destination.set(5000);
            return destination;
        }

        @Override
        public RelativeTime getResolution() {
            return Tasks.ms(1);
        }

        @Override
        public RelativeTime getEpochOffset() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void setResolution(RelativeTime resolution) {
            throw new UnsupportedOperationException();
        }
    }

    private static void is(long millis, int nanos, HighResolutionTime time) {
        Check.count(millis, time.getMilliseconds());
        Check.count(nanos, time.getNanoseconds());
    }

    public static void main(String[] arguments) {
        Check.rule("values are normalised", () -> {
            is(3, 500_000, new RelativeTime(1, 2_500_000));
            is(0, 999_999, new RelativeTime(1, -1));
            is(0, -999_999, new RelativeTime(-1, 1));
            is(-2147, -483_648, new AbsoluteTime(0, Integer.MIN_VALUE));
            is(2148, 483_646, new RelativeTime(0, 999_999).add(0, Integer.MAX_VALUE));
            is(-1, -500_000, Tasks.ms(1).subtract(new RelativeTime(2, 500_000)));
            is(0, 999_999, new AbsoluteTime(7, 0).subtract(new AbsoluteTime(6, 1)));
        });
        Check.rule("overflow throws, and changes nothing", () -> {
            RelativeTime most = new RelativeTime(Long.MAX_VALUE, 999_999);
            RelativeTime kept = Tasks.ms(4);
            Check.thrown(ArithmeticException.class, () -> most.add(0, 1, kept));
            Check.thrown(ArithmeticException.class, () -> Tasks.ms(-2).subtract(most, kept));
            Check.thrown(ArithmeticException.class, () -> kept.set(Long.MIN_VALUE, -1_000_000));
            is(4, 0, kept);
            is(Long.MAX_VALUE, 0, most.add(-1, 1));
        });
        Check.rule("a destination is filled and returned, and null allocates", () -> {
            AbsoluteTime time = new AbsoluteTime(10, 0);
            Check.that("same object", time.add(Tasks.ms(5), time) == time);
            is(15, 0, time);
            Check.that("new object", time.add(Tasks.ms(5), null) != time);
            Check.that("the clock's", CLOCK.getTime(time) == time);
        });
        Check.rule("comparison gives exactly -1, 0 or 1", () -> {
            Check.count(-1, Tasks.ms(1).compareTo(Tasks.ms(100)));
            Check.count(1, new RelativeTime(1, 500).compareTo((Object) Tasks.ms(1)));
            Check.count(0, new RelativeTime(0, 1_000_000).compareTo(Tasks.ms(1)));
            Check.same(Tasks.ms(3), Tasks.ms(3).clone());
            Check.count(Tasks.ms(3).hashCode(), new RelativeTime(2, 1_000_000).hashCode());
            Check.that("kinds differ", !Tasks.ms(3).equals(new AbsoluteTime(3, 0)));
            Check.thrown(ClassCastException.class, () -> Tasks.ms(3).compareTo(new AbsoluteTime()));
            Check.thrown(IllegalArgumentException.class, () -> Tasks.ms(3).add(null));
        });
        Check.rule("the clock counts from 1970 and never runs backwards", () -> {
            long before = System.currentTimeMillis();
            AbsoluteTime last = CLOCK.getTime();
            Check.that("the date", last.getDate().getTime() >= before - 1
                    && last.getMilliseconds() <= System.currentTimeMillis() + 1);
            for (int i = 0; i < 1000; i++) {
                AbsoluteTime next = CLOCK.getTime();
                Check.that("monotonic", next.compareTo(last) >= 0);
                last = next;
            }
            is(0, 0, CLOCK.getEpochOffset());
            is(1234, 0, new AbsoluteTime(new Date(1234)));
        });
        Check.rule("a time converts through its clock", () -> {
            Clock stopped = new StoppedClock();
            AbsoluteTime later = Tasks.ms(20).absolute(stopped);
            is(5020, 0, later);
            Check.same(stopped, later.getClock());
            is(20, 0, later.relative(stopped));
            Check.thrown(IllegalArgumentException.class, () -> later.add(Tasks.ms(1)));
            Check.that("ahead", Tasks.ms(60_000).absolute(null).compareTo(CLOCK.getTime()) == 1);
        });
    }
}
