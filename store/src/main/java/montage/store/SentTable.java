package montage.store;

import java.util.stream.IntStream;
import java.util.stream.Stream;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montage.sequencer.SentMessage;
import org.jspecify.annotations.Nullable;

/** Outbound messages, packed in one row for each session and batch. */
final class SentTable {
    private final PreparedStatement insert;
    private final PreparedStatement select;

    /** Consecutive messages of one session. */
    record Run(String session, int epoch, int first, List<String> texts) {
        int last() {
            return first + texts.size() - 1;
}

Stream<SentMessage> messages() {
return IntStream.range(0, texts.size()).mapToObj(i -> new SentMessage(session, epoch, first + i, texts.get(i)));
}
    }

    SentTable(Connection connection) throws SQLException {
        insert = connection.prepareStatement("INSERT INTO sent VALUES (?, ?, ?, ?)");
        // Ordered by the whole key, so that H2 walks the index and stops at the limit.
        select = connection.prepareStatement("""
                SELECT messages FROM sent WHERE session = ? AND epoch = ? AND last_sequence >= ?
                ORDER BY session, epoch, last_sequence LIMIT 1""");
    }

    void add(List<SentMessage> messages) throws SQLException {
        Map<String, Run> runs = new LinkedHashMap<>();
        for (SentMessage message : messages) {
            Run run = runs.get(message.session());
            if (run == null || run.epoch() != message.epoch() || run.last() + 1 != message.sequence()) {
                write(run);
                run = new Run(message.session(), message.epoch(), message.sequence(), new ArrayList<>());
                runs.put(message.session(), run);
            }
            run.texts().add(message.text());
        }
        for (Run run : runs.values()) {
            write(run);
        }
    }

    List<SentMessage> find(String session, int epoch, int from, int to) throws SQLException {
        List<SentMessage> messages = new ArrayList<>();
        int next = from;
        for (Run run = runReaching(session, epoch, next);
                run != null && run.first() <= to;
                run = runReaching(session, epoch, next)) {
            for (int sequence = Math.max(next, run.first()); sequence <= Math.min(to, run.last()); sequence++) {
                messages.add(
                        new SentMessage(session, epoch, sequence, run.texts().get(sequence - run.first())));
            }
            next = run.last() + 1;
        }
        return messages;
    }

    @Nullable
    Run runReaching(String session, int epoch, int sequence) throws SQLException {
        select.setString(1, session);
        select.setInt(2, epoch);
        select.setInt(3, sequence);

        try (ResultSet row = select.executeQuery()) {
            return row.next() ? Codec.decode(row.getBytes(1), Run.class) : null;
        }
    }

    private void write(@Nullable Run run) throws SQLException {
        if (run != null) {
            insert.setString(1, run.session());
            insert.setInt(2, run.epoch());
            insert.setInt(3, run.last());
            insert.setBytes(4, Codec.encode(run));
            insert.executeUpdate();
        }
    }
}
