package java.beans;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps a bean's listeners, and tells them of its changes. */
public class PropertyChangeSupport implements Serializable {
    private final Object source;
    /** A null name stands for every property. */
    private final List<PropertyChangeListenerProxy> entries = new CopyOnWriteArrayList<>();

    public PropertyChangeSupport(Object source) {
        this.source = Objects.requireNonNull(source);
    }

    public void addPropertyChangeListener(PropertyChangeListener listener) {
        if (listener instanceof PropertyChangeListenerProxy named) {
            addPropertyChangeListener(named.getPropertyName(), named.getListener());
        } else if (listener != null) {
            entries.add(new PropertyChangeListenerProxy(null, listener));
        }
    }

    public void addPropertyChangeListener(String property, PropertyChangeListener listener) {
        if (listener instanceof PropertyChangeListenerProxy named) {
            addPropertyChangeListener(property, named.getListener());
        } else if (property != null && listener != null) {
            entries.add(new PropertyChangeListenerProxy(property, listener));
        }
    }

    public void removePropertyChangeListener(PropertyChangeListener listener) {
        if (listener instanceof PropertyChangeListenerProxy named) {
            removePropertyChangeListener(named.getPropertyName(), named.getListener());
        } else {
            remove(null, listener);
        }
    }

    public void removePropertyChangeListener(String property, PropertyChangeListener listener) {
        if (listener instanceof PropertyChangeListenerProxy named) {
            removePropertyChangeListener(property, named.getListener());
        } else if (property != null) {
            remove(property, listener);
        }
    }

    private void remove(String property, PropertyChangeListener listener) {
        for (PropertyChangeListenerProxy entry : entries) {
            if (Objects.equals(entry.getPropertyName(), property)
                    && entry.getListener().equals(listener) && entries.remove(entry)) {
                return;
            }
        }
    }

    private List<PropertyChangeListener> listenersOf(String property) {
        List<PropertyChangeListener> found = new ArrayList<>();
        for (PropertyChangeListenerProxy entry : entries) {
            if (Objects.equals(entry.getPropertyName(), property)) {
                found.add(entry.getListener());
            }
        }
        return found;
    }

    public PropertyChangeListener[] getPropertyChangeListeners() {
        List<PropertyChangeListener> all = listenersOf(null);
        entries.stream().filter(entry -> entry.getPropertyName() != null).forEach(all::add);
        return all.toArray(new PropertyChangeListener[0]);
    }

    public PropertyChangeListener[] getPropertyChangeListeners(String property) {
        PropertyChangeListener[] none = {};
        return property == null ? none : listenersOf(property).toArray(none);
    }

    public boolean hasListeners(String property) {
        return !listenersOf(null).isEmpty() || !listenersOf(property).isEmpty();
    }

    public void firePropertyChange(PropertyChangeEvent event) {
        if (!isChange(event.getOldValue(), event.getNewValue())) {
            return;
        }
        List<PropertyChangeListener> audience = listenersOf(null);
        if (event.getPropertyName() != null) {
            audience.addAll(listenersOf(event.getPropertyName()));
        }
        for (PropertyChangeListener listener : audience) {
            listener.propertyChange(event);
        }
    }

    /** Null stands for an unknown value, so two nulls may differ. */
    private static boolean isChange(Object before, Object after) {
        return before == null || after == null || !before.equals(after);
    }

    public void firePropertyChange(String property, Object before, Object after) {
        if (isChange(before, after)) {
            firePropertyChange(new PropertyChangeEvent(source, property, before, after));
        }
    }

    public void firePropertyChange(String property, int before, int after) {
        firePropertyChange(property, (Object) before, after);
    }

    public void firePropertyChange(String property, boolean before, boolean after) {
        firePropertyChange(property, (Object) before, after);
    }

    public void fireIndexedPropertyChange(String property, int index, Object before, Object after) {
        if (isChange(before, after)) {
            firePropertyChange(
                    new IndexedPropertyChangeEvent(source, property, before, after, index));
        }
    }

    public void fireIndexedPropertyChange(String property, int index, int before, int after) {
        fireIndexedPropertyChange(property, index, (Object) before, after);
    }

    public void fireIndexedPropertyChange(String property, int index, boolean before,
            boolean after) {
        fireIndexedPropertyChange(property, index, (Object) before, after);
    }
}
