package montage.store;

import java.nio.file.Files;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import montage.matcher.state.Stored;
import montage.sequencer.Batch;
import montage.sequencer.Journal;
import montage.sequencer.SentMessage;

/** The journal in H2: one transaction for each batch. */
public final class H2Journal implements Journal, AutoCloseable {
    static final String NAME = "journal";
static final int SCHEMA = 1;

    private final Database database;
    private final boolean sync;
    private final StateTables state;
    private final SentTable sent;
    private final PreparedStatement insert;

    /** Written by the sequencer's thread, and read by the history's. */
    private volatile long lastBatch;

private long lastStaged;

    /** Without {@code sync} a commit survives the death of the process, but perhaps not that of the machine. */
    public H2Journal(DataFolder folder, boolean sync) {
        this.database = Database.open(folder, NAME, SCHEMA);
        this.sync = sync;
        try {
            state = new StateTables(database);
            sent = new SentTable(database.connection());
            insert = database.connection().prepareStatement("INSERT INTO batch VALUES (?, ?, ?)");
            lastBatch = database.number("SELECT MAX(id) FROM batch");
lastStaged = lastBatch;
        } catch (SQLException e) {
            throw database.failure("read", e);
        }
    }

    /** Refuses a journal from a later release, for a caller that would otherwise write something else in its folder first. */
public static void checkReadable(DataFolder folder) {
if (Files.exists(folder.path().resolve(NAME + Database.SUFFIX))) {
Database.readOnly(folder, NAME, SCHEMA).close(true);
}
}

@Override
public void stage(Batch batch) {
long id = ++lastStaged;
        try {
            insert.setLong(1, id);
            insert.setBytes(
                    2,
                    Codec.encode(new Story(
                            batch.turns(), batch.notes(), batch.passages(), batch.actions())));
            insert.setBytes(3, state.record(batch));
            insert.executeUpdate();
            sent.add(batch.messages());
            state.foldIfDue(id);
} catch (SQLException e) {
throw database.failure("write", e);
}
}

@Override
public void commit(Batch batch) {
stage(batch);
try {
            database.connection().commit();
            if (sync) {
                // H2 forces its file to the disk on this statement only.
                database.execute("CHECKPOINT SYNC");
            }
        } catch (SQLException e) {
            throw database.failure("write", e);
        }
        lastBatch = lastStaged;
    }

    @Override
    public List<SentMessage> sent(String session, int epoch, int from, int to) {
        try {
            return sent.find(session, epoch, from, to);
        } catch (SQLException e) {
            throw database.failure("read", e);
        }
    }

    @Override
    public <T extends Stored> List<T> all(Class<T> kind) {
        return state.all(kind);
    }

    @Override
    public <T extends Stored> Optional<T> archived(Class<T> kind, String key) {
        return state.archived(kind, key);
    }

    /** Lets go of the file as a crash would, with no tidying. */
    public void abandon() {
        database.close(false);
    }

    @Override
    public void close() {
        database.close(true);
    }

    long lastBatch() {
        return lastBatch;
    }

    Connection connect() throws SQLException {
        return database.connect();
    }
}
