package montage.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of the {@code routing_events} table. */
public record RoutingEvent(
        String happenedAt,
        String market,
        String kind,
        @Nullable Long childId,
        @Nullable String operator,
        String text) {
    /** The newest so many, oldest first. */
    static List<RoutingEvent> latest(Connection connection, int limit) throws SQLException {
        try (PreparedStatement select =
                connection.prepareStatement("SELECT * FROM routing_events ORDER BY id DESC LIMIT ?")) {
            select.setInt(1, limit);
            List<RoutingEvent> events = new ArrayList<>();
            ResultSet row = select.executeQuery();
            while (row.next()) {
                events.add(new RoutingEvent(
                        row.getObject("happened_at", Instant.class).toString(),
                        row.getString("market"),
                        row.getString("kind"),
                        row.getObject("child_id", Long.class),
                        row.getString("operator"),
                        row.getString("text")));
            }
            Collections.reverse(events);
            return events;
        }
    }
}
