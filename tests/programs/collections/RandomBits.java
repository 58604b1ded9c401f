import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** Random operations on bit sets, around the edges of words. */
public class RandomBits {
    private static final Random RANDOM = new Random(9);

    private static int bit() {
        return RANDOM.nextBoolean() ? RANDOM.nextInt(260) - 2 : RANDOM.nextInt(5) * 64
                + RANDOM.nextInt(3) - 1;
    }

    private static BitSet other() {
        return BitSet.valueOf(RANDOM.longs(RANDOM.nextInt(6)).toArray());
    }

    public static void main(String[] args) {
        for (int round = 0; round < 3; round++) {
            BitSet bits = round == 0 ? new BitSet() : new BitSet(round * 70);
            Operations ops = new Operations();
            ops.run("set", () -> bits.set(bit(), RANDOM.nextBoolean()));
            ops.run("flip", () -> bits.flip(bit()));
            ops.run("set range", () -> bits.set(bit(), bit(), RANDOM.nextBoolean()));
            ops.run("clear range", () -> bits.clear(bit(), bit()));
            ops.run("flip range", () -> bits.flip(bit(), bit()));
            ops.run("and", () -> bits.and(other()));
            ops.run("or", () -> bits.or(other()));
            ops.run("xor", () -> bits.xor(other()));
            ops.run("andNot", () -> bits.andNot(other()));
            ops.get("get", () -> bits.get(bit()) + " " + bits.intersects(other()));
            ops.get("part", () -> bits.get(bit(), bit()));
            ops.get("next", () -> bits.nextSetBit(bit()) + " " + bits.nextClearBit(bit()));
            ops.get("previous",
                    () -> bits.previousSetBit(bit()) + " " + bits.previousClearBit(bit()));
            ops.get("measures", () -> bits.length() + " " + bits.cardinality() + " " + bits.size()
                    + bits.isEmpty());
            ops.get("bytes", () -> Arrays.toString(bits.toByteArray())
                    + BitSet.valueOf(bits.toByteArray()).equals(bits));
            ops.get("stream", () -> bits.stream().sum());
            ops.get("hashCode", bits::hashCode);
            ops.draw("BitSet", RANDOM, 300, List.of(bits));
        }
    }
}
