package montage.store;

import java.util.ArrayList;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;
import montage.matcher.state.Stored;
import montage.sequencer.SentMessage;

/** Reads a stopped venue's journal from end to end, and cannot change its file. */
public final class JournalReader implements AutoCloseable {
/** H2 gathers a result before it gives the first row. */
private static final int ROWS_AT_ONCE = 16;

private static final int MESSAGES_AT_ONCE = 50_000;

private final Database database;

/** One commit. */
public static final class Entry {
private final long id;
private final Story story;
private final byte[] changes;

private Entry(long id, Story story, byte[] changes) {
this.id = id;
this.story = story;
this.changes = changes;
}

public long id() {
return id;
}

public Story story() {
return story;
}

/** The records of one class that it stored. */
public <T extends Stored> List<T> wrote(Class<T> kind) {
return StateTables.written(changes, kind);
}
}

public JournalReader(DataFolder folder) {
database = Database.readOnly(folder, H2Journal.NAME, H2Journal.SCHEMA);
}

public long lastBatch() {
try {
return database.number("SELECT MAX(id) FROM batch");
} catch (SQLException e) {
throw database.failure("read", e);
}
}

/** Oldest first. */
public void forEachBatch(Consumer<Entry> reader) {
long last = lastBatch();
try (PreparedStatement select = database.connection().prepareStatement("SELECT id, story, changes FROM batch WHERE id BETWEEN ? AND ? ORDER BY id")) {
for (long first = 1; first <= last; first += ROWS_AT_ONCE) {
select.setLong(1, first);
select.setLong(2, first + ROWS_AT_ONCE - 1);
try (ResultSet rows = select.executeQuery()) {
while (rows.next()) {
reader.accept(new Entry(rows.getLong(1), Codec.decode(rows.getBytes(2), Story.class), rows.getBytes(3)));
}
}
}
} catch (SQLException e) {
throw database.failure("read", e);
}
}

/** Every stored outbound message, in order of session, epoch and number. */
public void forEachMessage(Consumer<SentMessage> reader) {
try (Statement statement = database.connection().createStatement()) {
statement.execute("SET LAZY_QUERY_EXECUTION TRUE");
ResultSet rows = statement.executeQuery("SELECT messages FROM sent ORDER BY session, epoch, last_sequence");
while (rows.next()) {
Codec.decode(rows.getBytes(1), SentTable.Run.class).messages().forEach(reader);
}
} catch (SQLException e) {
throw database.failure("read", e);
}
}

/** The epochs in which a session has stored messages, oldest first. */
public List<Integer> epochs(String session) {
try (PreparedStatement select = database.connection().prepareStatement("SELECT DISTINCT epoch FROM sent WHERE session = ? ORDER BY epoch")) {
select.setString(1, session);
List<Integer> epochs = new ArrayList<>();
for (ResultSet rows = select.executeQuery(); rows.next(); ) {
epochs.add(rows.getInt(1));
}
return epochs;
} catch (SQLException e) {
throw database.failure("read", e);
}
}

/** Some of a session's messages from this one on, or none if there are no more. */
public List<SentMessage> sent(String session, int epoch, int from) {
try {
return new SentTable(database.connection()).find(session, epoch, from, from + MESSAGES_AT_ONCE - 1);
} catch (SQLException e) {
throw database.failure("read", e);
}
}

@Override
public void close() {
database.close(true);
}
}
