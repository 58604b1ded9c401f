package java.util;

/** Tells its observers, the latest first, when it has changed. */
@Deprecated(since = "9")
public class Observable {
    private final List<Observer> observers = new ArrayList<>();
    private boolean changed;

    public Observable() {}

    public synchronized void addObserver(Observer observer) {
        if (!observers.contains(Objects.requireNonNull(observer))) {
            observers.add(observer);
        }
    }

    public synchronized void deleteObserver(Observer observer) {
        observers.remove(observer);
    }

    public synchronized void deleteObservers() {
        observers.clear();
    }

    public synchronized int countObservers() {
        return observers.size();
    }

    public void notifyObservers() {
        notifyObservers(null);
    }

    public void notifyObservers(Object detail) {
        Observer[] audience;
        synchronized (this) {
            if (!changed) {
                return;
            }
            audience = observers.toArray(new Observer[0]);
            clearChanged();
        }
        for (int i = audience.length - 1; i >= 0; i--) {
            audience[i].update(this, detail);
        }
    }

    protected synchronized void setChanged() {
        changed = true;
    }

    protected synchronized void clearChanged() {
        changed = false;
    }

    public synchronized boolean hasChanged() {
        return changed;
    }
}
