package far;

/** Its local() has the name of near.Base's, but cannot override it from this package. */
public class Stranger extends near.Base {
    String local() {
        return "Stranger";
    }

    @Override
    protected String guarded() {
        return "Stranger after " + super.guarded();
    }

    public String ownLocal() {
        return local();
    }
}
