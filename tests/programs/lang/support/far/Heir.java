package far;

/** Overrides near.Base.local from another package, through a method that does. */
public class Heir extends near.Base.Opened {
    @Override
    public String local() {
        return "Heir";
    }
}
