package java.beans;

/** A change to one element of a property. */
public class IndexedPropertyChangeEvent extends PropertyChangeEvent {
    private final int index;

    public IndexedPropertyChangeEvent(Object source, String property, Object oldValue,
            Object newValue, int index) {
        super(source, property, oldValue, newValue);
        this.index = index;
    }

    public int getIndex() {
        return index;
    }
}
