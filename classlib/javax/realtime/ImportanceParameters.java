package javax.realtime;

/** A priority with an importance, which is for the program's own use in an overload. */
public class ImportanceParameters extends PriorityParameters {
    private volatile int importance;

    public ImportanceParameters(int priority, int importance) {
        super(priority);
        this.importance = importance;
    }

    public int getImportance() {
        return importance;
    }

    public void setImportance(int importance) {
        this.importance = importance;
    }
}
