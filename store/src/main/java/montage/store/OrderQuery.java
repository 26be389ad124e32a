package montage.store;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import montage.matcher.market.Price;
import org.jspecify.annotations.Nullable;

/** The newest {@code limit} orders that match every filter that is given. */
public record OrderQuery(
        @Nullable String symbol,
        @Nullable String session,
        @Nullable String status,
        int limit) {
    /** Oldest first. */
    List<OrderRow> run(Connection connection) throws SQLException {
        try (PreparedStatement select = connection.prepareStatement("""
                SELECT * FROM orders
                WHERE (?1 IS NULL OR symbol = ?1) AND (?2 IS NULL OR session = ?2) AND (?3 IS NULL OR status = ?3)
                ORDER BY id DESC LIMIT ?4""")) {
            select.setString(1, symbol);
            select.setString(2, session);
            select.setString(3, status);
            select.setInt(4, limit);
            List<OrderRow> orders = new ArrayList<>();
            ResultSet rows = select.executeQuery();
            while (rows.next()) {
                orders.add(read(rows));
            }
            Collections.reverse(orders);
            return orders;
        }
    }

    private static OrderRow read(ResultSet row) throws SQLException {
        return new OrderRow(
                row.getLong("id"),
                row.getString("session"),
                row.getString("firm"),
                row.getString("client_id"),
                row.getString("symbol"),
                row.getString("side"),
                row.getString("type"),
                row.getString("time_in_force"),
                row.getString("route"),
                row.getInt("quantity"),
                price(row.getBigDecimal("price")),
                row.getString("status"),
                row.getInt("open_quantity"),
                row.getInt("filled"),
                price(row.getBigDecimal("average_price")),
                row.getString("reason"),
                row.getObject("entered_at", Instant.class).toString());
    }

    private static @Nullable String price(@Nullable BigDecimal dollars) {
        return dollars == null ? null : Price.format(Price.parse(dollars.toPlainString()));
    }
}
