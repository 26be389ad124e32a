package montage.store;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import montage.matcher.state.StateReader;
import montage.matcher.state.Stored;
import montage.sequencer.Batch;
import org.jspecify.annotations.Nullable;

/**
 * Recorded state. A batch's changes are durable inside its own row, and reach these indexed tables later, many batches
 * at once. That keeps a commit small, and an order that comes and goes between two folds never reaches them as live.
 */
final class StateTables implements StateReader {
    /** These two bound both the pause for a fold and the work of recovery. */
    private static final int MOST_UNFOLDED_RECORDS = 4_000;

    private static final int MOST_UNFOLDED_BATCHES = 1_000;

    private final Database database;
    private final PreparedStatement findArchived;
    private final Map<Place, Change> unfolded = new LinkedHashMap<>();
    private long folded;

    record Place(String kind, String key, boolean archived) {}

    /** The new content of one place, or its removal. A plain class, since a record should not hold an array. */
    static final class Change {
        private final Place place;
        private final byte @Nullable [] body;

        @JsonCreator
        Change(@JsonProperty("place") Place place, @JsonProperty("body") byte @Nullable [] body) {
            this.place = place;
            this.body = body;
        }
    }

    StateTables(Database database) throws SQLException {
        this.database = database;
        findArchived = database.connection().prepareStatement("SELECT body FROM archive WHERE kind = ? AND name = ?");
        folded = database.number("SELECT batch FROM folded");
        try (PreparedStatement tail =
                database.connection().prepareStatement("SELECT changes FROM batch WHERE id > ? ORDER BY id")) {
            tail.setLong(1, folded);
            ResultSet rows = tail.executeQuery();
            while (rows.next()) {
                remember(Codec.decode(rows.getBytes(1), Change[].class));
            }
        }
    }

    /** Takes a batch's changes, and gives the bytes to store in its row. */
    byte[] record(Batch batch) {
        Change[] changes = batch.changes().entrySet().stream()
                .map(change -> new Change(
                        place(change.getKey()),
                        change.getValue().map(Codec::encode).orElse(null)))
                .toArray(Change[]::new);
        remember(changes);
        return Codec.encode(changes);
    }

    /** The records of one class among the changes of a batch's row. */
static <T extends Stored> List<T> written(byte[] changes, Class<T> type) {
String kind = Codec.kind(type);
List<T> records = new ArrayList<>();
for (Change change : Codec.decode(changes, Change[].class)) {
if (change.body != null && change.place.kind().equals(kind)) {
records.add(Codec.decode(change.body, type));
}
}
return records;
}

/** Within the transaction of this batch. */
    void foldIfDue(long batch) throws SQLException {
        if (unfolded.size() < MOST_UNFOLDED_RECORDS && batch - folded < MOST_UNFOLDED_BATCHES) {
            return;
        }
        Connection connection = database.connection();
        try (PreparedStatement archive = connection.prepareStatement("MERGE INTO archive VALUES (?, ?, ?)");
                PreparedStatement put = connection.prepareStatement("MERGE INTO live VALUES (?, ?, ?)");
                PreparedStatement remove = connection.prepareStatement("DELETE FROM live WHERE kind = ? AND name = ?");
                PreparedStatement mark = connection.prepareStatement("UPDATE folded SET batch = ?")) {
            for (Change change : unfolded.values()) {
                PreparedStatement write = change.place.archived() ? archive : put;
                write(change, change.body == null ? remove : write);
            }
            mark.setLong(1, batch);
            mark.executeUpdate();
        }
        unfolded.clear();
        folded = batch;
    }

    @Override
    public <T extends Stored> List<T> all(Class<T> type) {
        String kind = Codec.kind(type);
        List<T> records = new ArrayList<>();
        try (PreparedStatement select =
                database.connection().prepareStatement("SELECT name, body FROM live WHERE kind = ?")) {
            select.setString(1, kind);
            ResultSet rows = select.executeQuery();
            while (rows.next()) {
                if (!unfolded.containsKey(new Place(kind, rows.getString(1), false))) {
                    records.add(Codec.decode(rows.getBytes(2), type));
                }
            }
        } catch (SQLException e) {
            throw database.failure("read", e);
        }
        for (Change change : unfolded.values()) {
            if (change.body != null
                    && !change.place.archived()
                    && change.place.kind().equals(kind)) {
                records.add(Codec.decode(change.body, type));
            }
        }
        return records;
    }

    @Override
    public <T extends Stored> Optional<T> archived(Class<T> type, String key) {
        Place place = new Place(Codec.kind(type), key, true);
        Change recent = unfolded.get(place);
        return (recent == null ? findArchived(place) : Optional.ofNullable(recent.body))
                .map(body -> Codec.decode(body, type));
    }

    private Optional<byte[]> findArchived(Place place) {
        try {
            findArchived.setString(1, place.kind());
            findArchived.setString(2, place.key());
            try (ResultSet row = findArchived.executeQuery()) {
                return row.next() ? Optional.of(row.getBytes(1)) : Optional.empty();
            }
        } catch (SQLException e) {
            throw database.failure("read", e);
        }
    }

    private void remember(Change[] changes) {
        for (Change change : changes) {
            unfolded.put(change.place, change);
        }
    }

    private static void write(Change change, PreparedStatement statement) throws SQLException {
        statement.setString(1, change.place.kind());
        statement.setString(2, change.place.key());
        if (change.body != null) {
            statement.setBytes(3, change.body);
        }
        statement.executeUpdate();
    }

    private static Place place(Batch.Slot slot) {
        return new Place(Codec.kind(slot.kind()), slot.key(), slot.archived());
    }
}
