package java.util.random;

import java.util.Random;
import java.util.SplittableRandom;

/** The checks and the range reduction behind {@link RandomGenerator}'s default methods. */
final class Generators {
    private Generators() {}

    static <G> G named(String name, Class<G> kind) {
        Object generator = name.equals("Random") ? new Random() : name.equals("SplittableRandom")
                ? new SplittableRandom() : null;
        if (generator == null) {
            throw new IllegalArgumentException(
                    "No implementation of the random number generator algorithm \"" + name
                    + "\" is available");
        }
        if (!kind.isInstance(generator)) {
            throw new IllegalArgumentException("The random number generator algorithm \"" + name
                    + "\" is not implemented with the interface \"" + kind.getSimpleName() + "\"");
        }
        return kind.cast(generator);
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    static void checkRange(boolean holds) {
        require(holds, "bound must be greater than origin");
    }

    static long checkCount(long count) {
        require(count >= 0, "size must be non-negative");
        return count;
    }

    static int between(RandomGenerator generator, int origin, int bound) {
        int width = bound - origin;
        while (true) {
            int drawn = generator.nextInt();
            if ((width & (width - 1)) == 0) {
                return origin + (drawn & (width - 1));
            }
            if (width < 0) {
                // The range is more than half of all values, so a few tries will hit it.
                if (drawn >= origin && drawn < bound) {
                    return drawn;
                }
            } else {
                // A draw from the last, incomplete multiple of the width would favour small
                // results.
                int offset = (drawn >>> 1) % width;
                if ((drawn >>> 1) - offset + (width - 1) >= 0) {
                    return origin + offset;
                }
            }
        }
    }

    static long between(RandomGenerator generator, long origin, long bound) {
        long width = bound - origin;
        while (true) {
            long drawn = generator.nextLong();
            if ((width & (width - 1)) == 0) {
                return origin + (drawn & (width - 1));
            }
            if (width < 0) {
                // The range is more than half of all values, so a few tries will hit it.
                if (drawn >= origin && drawn < bound) {
                    return drawn;
                }
            } else {
                // A draw from the last, incomplete multiple of the width would favour small
                // results.
                long offset = (drawn >>> 1) % width;
                if ((drawn >>> 1) - offset + (width - 1) >= 0) {
                    return origin + offset;
                }
            }
        }
    }
}
