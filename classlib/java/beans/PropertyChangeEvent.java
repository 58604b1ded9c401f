package java.beans;

import java.util.EventObject;

/** A property's change from one value to another. */
public class PropertyChangeEvent extends EventObject {
    private final String property;
    private final Object oldValue;
    private final Object newValue;
    private Object propagationId;

    public PropertyChangeEvent(Object source, String property, Object oldValue, Object newValue) {
        super(source);
        this.property = property;
        this.oldValue = oldValue;
        this.newValue = newValue;
    }

    public String getPropertyName() {
        return property;
    }

    public Object getOldValue() {
        return oldValue;
    }

    public Object getNewValue() {
        return newValue;
    }

    public Object getPropagationId() {
        return propagationId;
    }

    public void setPropagationId(Object id) {
        propagationId = id;
    }

    @Override
    public String toString() {
        String index = this instanceof IndexedPropertyChangeEvent indexed
                ? "; index=" + indexed.getIndex() : "";
        return getClass().getName() + "[propertyName=" + getPropertyName() + index + "; oldValue="
                + getOldValue() + "; newValue=" + getNewValue() + "; propagationId="
                + getPropagationId() + "; source=" + getSource() + "]";
    }
}
