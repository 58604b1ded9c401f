import java.util.ArrayList;
import java.util.List;

/** A key that allocates whenever it is hashed or compared, so that each of those can be denied. */
final class CostlyKey implements Comparable<CostlyKey> {
    final int number;

    CostlyKey(int number) {
        this.number = number;
    }

    static List<CostlyKey> list(int... numbers) {
        List<CostlyKey> keys = new ArrayList<>();
        for (int number : numbers) {
            keys.add(new CostlyKey(number));
        }
        return keys;
    }

    private CostlyKey copy() {
        return new CostlyKey(number);
    }

    @Override
    public int compareTo(CostlyKey other) {
        return copy().number - other.number;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CostlyKey that && copy().number == that.number;
    }

    @Override
    public int hashCode() {
        return copy().number;
    }

    /** Short, since descriptions are made thousands of times. */
    @Override
    public String toString() {
        return Integer.toString(number, 36);
    }
}
