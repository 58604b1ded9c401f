/** An object with one reference. */
class Cell implements Cloneable {
    Object plain;
    volatile Object shared;

    Cell copy() {
        try {
            return (Cell) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
