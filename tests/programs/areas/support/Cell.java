import java.lang.reflect.Constructor;
import javax.realtime.CommonHeap;

/** An object of the common heap that can tell whether its memory has been used for another. */
class Cell {
    private static final Constructor<?> MAKER = Cell.class.getDeclaredConstructors()[0];

    final int[] payload;
    final int seal;
    volatile Cell left;
    volatile Cell right;

    Cell(int seal) {
        this.seal = seal;
        payload = new int[1 + (seal & 15)];
        payload[payload.length - 1] = ~seal;
    }

    /** It goes through no object of the application's own, so only the caller's stack has it. */
    static Cell make(int seal) {
        try {
            return (Cell) CommonHeap.instance().newInstance(MAKER, new Object[] {seal});
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(failure);
        }
    }

    Cell verify() {
        if (payload.length != 1 + (seal & 15) || payload[payload.length - 1] != ~seal) {
            throw new AssertionError("a cell was freed while it was in use");
        }
        return this;
    }
}
