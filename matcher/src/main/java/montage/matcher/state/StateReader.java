package montage.matcher.state;

import java.util.List;
import java.util.Optional;

/** Recorded state, as of the latest write. */
public interface StateReader {
    /** Every live record of a class, in no particular order. */
    <T extends Stored> List<T> all(Class<T> kind);

    <T extends Stored> Optional<T> archived(Class<T> kind, String key);

    /** The live record of a class that has at most one. */
    default <T extends Stored> Optional<T> only(Class<T> kind) {
        return all(kind).stream().findFirst();
    }
}
