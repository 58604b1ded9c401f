package java.beans;

import java.util.EventListener;

/** Hears of changes to bound properties. */
public interface PropertyChangeListener extends EventListener {
    void propertyChange(PropertyChangeEvent event);
}
