// oracle: none
/** The class-file versions that OpenJDK 17 does not read. */
public class NewVersions {
    private static final String SEVEN =
            "class public T method public static run ()I { bipush 7 ireturn }";

    public static void main(String[] args) throws ClassNotFoundException {
        for (int version = 62; version <= 65; version++) {
            String outcome = Scenario.outcome(SEVEN, version);
            if (!outcome.equals("7")) {
                throw new AssertionError("version " + version + " gives " + outcome);
            }
        }
        try {
            Scenario.of(SEVEN, 66).loadClass("T");
            throw new AssertionError("version 66 was loaded");
        } catch (UnsupportedClassVersionError e) {
            if (!e.getMessage().contains("javac --release 21")) {
                throw e;
            }
        }
    }
}
