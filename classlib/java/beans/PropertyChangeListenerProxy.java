package java.beans;

import java.util.EventListenerProxy;

/** A listener for one property. */
public class PropertyChangeListenerProxy extends EventListenerProxy<PropertyChangeListener>
        implements PropertyChangeListener {
    private final String property;

    public PropertyChangeListenerProxy(String property, PropertyChangeListener listener) {
        super(listener);
        this.property = property;
    }

    public String getPropertyName() {
        return property;
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
        getListener().propertyChange(event);
    }
}
