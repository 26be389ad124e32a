package montage.matcher.state;

/**
 * An immutable record of state. Its class name, without the package, and its components' names are the stored format:
 * adding a component, anywhere, is safe, and renaming or removing one needs a migration.
 */
public interface Stored {
    /** Tells this record from the others of its class. */
    default String key() {
        return "";
    }
}
