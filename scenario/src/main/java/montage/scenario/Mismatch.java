package montage.scenario;

/** The venue did not do what a step says. */
final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    Mismatch(String expected, String actual) {
        super("expected: " + expected + "\nactual:   " + actual, null, false, false);
    }
}
