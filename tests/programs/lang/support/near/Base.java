package near;

/** With far.Stranger and far.Heir, a hierarchy that crosses packages. */
public class Base {
    String local() {
        return "Base";
    }

    protected String guarded() {
        return "Base";
    }

    public String describe() {
        return local() + " " + guarded();
    }

    /** Makes the package's own method public, and so open to overriding from anywhere. */
    public static class Opened extends Base {
        @Override
        public String local() {
            return "Opened";
        }
    }

    /** Back in the package, so it overrides Base.local although Stranger.local does not. */
    public static class Returned extends far.Stranger {
        @Override
        String local() {
            return "Returned";
        }
    }
}
