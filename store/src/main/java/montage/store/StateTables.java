package montage.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import montage.matcher.state.StateReader;
import montage.matcher.state.Stored;
import montage.sequencer.Batch;
import montage.store.codec.Codec;
import montage.store.codec.Input;
import montage.store.codec.Output;
import org.jspecify.annotations.Nullable;

/**
 * Recorded state. A batch's changes are durable inside its own row, and reach the {@link Shelf} later, many batches at
 * once. That keeps a commit small, and an order that comes and goes between two folds is never shelved as live.
 */
final class StateTables implements StateReader {
    /** These two bound both the pause for a fold and the work of recovery. */
    private static final int MOST_UNFOLDED_RECORDS = 4_000;

    private static final int MOST_UNFOLDED_BATCHES = 1_000;

    private final Database database;
    private final Codec codec;
    private final Shelf shelf;
    private final Output out = new Output();
    private final Map<Class<?>, String> kinds = new HashMap<>();

    /** By key, the new bytes of each record, or none for one that was removed. */
    private final NavigableMap<String, byte @Nullable []> unfolded = new TreeMap<>();

    private long folded;

    StateTables(Database database, Codec codec) throws SQLException {
        this.database = database;
        this.codec = codec;
        shelf = new Shelf(database.connection());
        folded = database.number("SELECT batch FROM folded");
        try (PreparedStatement tail =
                database.connection().prepareStatement("SELECT changes FROM batch WHERE id > ? ORDER BY id")) {
            tail.setLong(1, folded);
            ResultSet rows = tail.executeQuery();
            while (rows.next()) {
                read(rows.getBytes(1), unfolded::put);
            }
        }
    }

    /** Takes a batch's changes, and gives the bytes to store in its row. */
    byte[] record(Batch batch) {
        out.restart();
        batch.changes().forEach((slot, record) -> {
            if (!kinds.containsKey(slot.kind())) {
                codec.words().number(Codec.name(slot.kind()));
            }
            String key = key(slot.kind(), slot.archived(), slot.key());
            byte[] body = record.isPresent() ? codec.encode(record.get()) : null;
            out.text(key);
            out.blob(body);
            unfolded.put(key, body);
        });
        return out.toBytes();
    }

    /** The live records of one class among the changes of a batch's row. */
    <T extends Stored> List<T> written(byte[] changes, Class<T> type) {
        String prefix = prefix(type, false);
        List<T> records = new ArrayList<>();
        read(changes, (key, body) -> {
            if (body != null && key.startsWith(prefix)) {
                records.add(decode(body, type));
            }
        });
        return records;
    }

    /** Within the transaction of this batch. */
    void foldIfDue(long batch) throws SQLException {
        if (unfolded.size() >= MOST_UNFOLDED_RECORDS || batch - folded >= MOST_UNFOLDED_BATCHES) {
            shelf.apply(unfolded);
            try (PreparedStatement mark = database.connection().prepareStatement("UPDATE folded SET batch = ?")) {
                mark.setLong(1, batch);
                mark.executeUpdate();
            }
            unfolded.clear();
            folded = batch;
        }
    }

    @Override
    public <T extends Stored> List<T> all(Class<T> type) {
        List<T> records = new ArrayList<>();
        forEach(type, records::add);
        return records;
    }

    @Override
    public <T extends Stored> void forEach(Class<T> type, Consumer<T> reader) {
        String prefix = prefix(type, false);
        scan(prefix, (key, body) -> {
            if (key.startsWith(prefix) && !unfolded.containsKey(key)) {
                reader.accept(decode(body, type));
            }
            return key.startsWith(prefix);
        });
        unfolded.subMap(prefix, prefix + Character.MAX_VALUE).values().stream()
                .filter(Objects::nonNull)
                .forEach(body -> reader.accept(decode(body, type)));
    }

    @Override
    public <T extends Stored> Optional<T> archived(Class<T> type, String name) {
        String key = key(type, true, name);
        try {
            byte[] recent = unfolded.get(key);
            byte[] body = recent != null ? recent : shelf.get(key);
            return body == null ? Optional.empty() : Optional.of(decode(body, type));
        } catch (SQLException e) {
            throw database.failure("read", e);
        }
    }

    /** The first archived record whose name is as long as this one, and is this or comes after it. */
    <T extends Stored> Optional<T> archivedFrom(Class<T> type, String name) {
        String key = key(type, true, name);
        NavigableMap<String, byte[]> found = new TreeMap<>();
        scan(key, (first, body) -> found.put(first, body) != null);
        Optional.ofNullable(unfolded.ceilingEntry(key))
                .filter(recent -> recent.getValue() != null)
                .ifPresent(recent -> found.put(recent.getKey(), recent.getValue()));
        return Optional.ofNullable(found.firstEntry())
                .filter(first -> first.getKey().startsWith(key.substring(0, key.length() - name.length())))
                .map(first -> decode(first.getValue(), type));
    }

    <T> T decode(byte[] body, Class<T> type) {
        try {
            return codec.decode(body, type);
        } catch (IllegalArgumentException e) {
            throw database.failure("read", e);
        }
    }

    private void scan(String from, BiPredicate<String, byte[]> visitor) {
        try {
            shelf.scan(from, visitor);
        } catch (SQLException e) {
            throw database.failure("read", e);
        }
    }

    /** The name's length comes before it, so that numbers sort as numbers and a sequence of them stays together. */
    private String key(Class<?> type, boolean archived, String name) {
        return prefix(type, archived) + (char) (' ' + name.length()) + name;
    }

    /** A class that has never been stored has no number yet, and so finds nothing. */
    private String prefix(Class<?> type, boolean archived) {
        String kind = kinds.get(type);
        if (kind == null) {
            int number = codec.words().find(Codec.name(type));
            kind = number + ":";
            if (number != 0) {
                kinds.put(type, kind);
            }
        }
        return archived ? "A" + kind : kind;
    }

    private static void read(byte[] changes, BiConsumer<String, byte @Nullable []> reader) {
        for (Input in = new Input(changes); in.hasMore(); ) {
            reader.accept(in.text(), in.blob());
        }
    }
}
