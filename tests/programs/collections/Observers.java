import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeListenerProxy;
import java.beans.PropertyChangeSupport;

/** The two observer patterns of the textbooks. */
@SuppressWarnings("deprecation")
public class Observers {
    static final class Tank extends java.util.Observable {
        void fill(int level) {
            setChanged();
            notifyObservers(level);
        }
    }

    public static void main(String[] args) {
        Tank tank = new Tank();
        java.util.Observer first = (source, level) -> System.out.println("first " + level);
        tank.addObserver(first);
        tank.addObserver(first);
        tank.addObserver((source, level) -> source.deleteObserver(first));
        tank.addObserver((source, level) -> System.out.println(source.hasChanged() + " " + level));
        tank.fill(1);
        tank.notifyObservers("unchanged");
        tank.fill(tank.countObservers());

        PropertyChangeSupport changes = new PropertyChangeSupport("tank");
        PropertyChangeListener level = event -> System.out.println("level " + event.getNewValue());
        changes.addPropertyChangeListener("level", level);
        changes.addPropertyChangeListener(new PropertyChangeListenerProxy("level", level));
        System.out.println(changes.hasListeners("level") + " " + changes.hasListeners("open"));
        changes.addPropertyChangeListener(System.out::println);
        changes.firePropertyChange("level", 1, 2);
        changes.firePropertyChange("level", 2, 2);
        changes.removePropertyChangeListener(level);
        changes.removePropertyChangeListener("level", level);
        changes.fireIndexedPropertyChange("level", 4, false, true);
        changes.firePropertyChange(null, null, null);
        System.out.println(changes.getPropertyChangeListeners().length + " "
                + changes.getPropertyChangeListeners("level").length);
    }
}
