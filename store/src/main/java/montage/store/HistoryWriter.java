package montage.store;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import montage.matcher.event.Event;
import montage.matcher.event.Moment;
import montage.matcher.market.Price;
import montage.matcher.market.Signal;
import montage.matcher.order.Child;
import montage.matcher.order.OrderState;
import montage.matcher.order.Origin;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.time.MarketTime;
import montage.sequencer.SessionNote;
import org.jspecify.annotations.Nullable;

/** Turns stories into rows. An order that changes many times between two commits is written once. */
final class HistoryWriter {
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private final Map<Long, Latest> orders = new LinkedHashMap<>();

    private record Latest(
            OrderState state,
            long firstTime,
            long time,
            @Nullable Reason reason) {}

    HistoryWriter(Connection connection) {
        this.connection = connection;
    }

    void add(Story story) throws SQLException {
        for (Event event : story.events()) {
            add(event);
        }
        for (SessionNote note : story.notes()) {
            execute(
                    "INSERT INTO session_events (happened_at, session, kind, text) VALUES (?, ?, ?, ?)",
                    note.at(),
                    note.session(),
                    word(note.kind()),
                    note.text());
        }
    }

    void commit(long batch) throws SQLException {
        for (Latest order : orders.values()) {
            write(order);
        }
        orders.clear();
        execute("UPDATE progress SET batch = ?", batch);
        connection.commit();
    }

    private void add(Event event) throws SQLException {
        if (event instanceof Event.Traded trade) {
            for (OrderState order : trade.orders()) {
                remember(order, trade.at(), null);
                String role = order.id() == trade.taker().id() ? "taker" : "maker";
                execution(new Fill(trade.matchId(), trade.at(), trade.quantity(), trade.price()), order, role, null);
            }
        } else if (event instanceof Event.OfOrder ofOrder) {
            remember(ofOrder.order(), ofOrder.at(), closingReason(event));
            addRouting(event);
        } else if (event instanceof Event.Signalled change) {
            Signal signal = change.signal();
            execute(
                    "INSERT INTO signals (happened_at, symbol, kind, side, firm, is_on) VALUES (?, ?, ?, ?, ?, ?)",
                    MarketTime.instant(change.time()),
                    change.symbol(),
                    word(signal.kind()),
                    word(signal.side()),
                    signal.firm(),
                    change.on());
        }
    }

    private void addRouting(Event event) throws SQLException {
        if (event instanceof Event.Routed routed) {
            Child child = routed.child();
            execute(
                    "INSERT INTO routes VALUES (?, ?, ?, ?, ?, ?, 0, 0, ?)",
                    child.id(),
                    child.orderId(),
                    child.market(),
                    child.quantity(),
                    dollars(child.price()),
                    child.iso(),
                    MarketTime.instant(routed.at().time()));
        } else if (event instanceof Event.FilledAway away) {
            Fill fill = new Fill(away.matchId(), away.at(), away.quantity(), away.price());
            execution(fill, away.order(), "routed", away.child().market());
            execute(
                    "UPDATE routes SET filled = filled + ? WHERE id = ?",
                    away.quantity(),
                    away.child().id());
        } else if (event instanceof Event.Returned returned) {
            execute(
                    "UPDATE routes SET returned = ? WHERE id = ?",
                    returned.quantity(),
                    returned.child().id());
        }
    }

    private record Fill(long matchId, Moment at, int quantity, long price) {}

    private void execution(Fill fill, OrderState order, String role, @Nullable String market) throws SQLException {
        Terms terms = order.terms();
        execute(
                "INSERT INTO executions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                fill.matchId(),
                order.id(),
                terms.symbol(),
                word(terms.marking()),
                fill.quantity(),
                dollars(fill.price()),
                role,
                market,
                MarketTime.instant(fill.at().time()));
    }

    private void remember(OrderState state, Moment at, @Nullable Reason reason) {
        Latest before = orders.get(state.id());
        orders.put(state.id(), new Latest(state, before == null ? at.time() : before.firstTime(), at.time(), reason));
    }

    private void write(Latest order) throws SQLException {
        OrderState state = order.state();
        Terms terms = state.terms();
        Origin origin = terms.origin();
        execute(
                """
                MERGE INTO orders VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16,
                    COALESCE((SELECT entered_at FROM orders WHERE id = ?1), ?17), ?18)""",
                state.id(),
                origin.session(),
                origin.firm(),
                origin.clientId(),
                terms.symbol(),
                word(terms.marking()),
                terms.type(),
                terms.timeInForce(),
                terms.route(),
                terms.quantity(),
                dollars(terms.limit()),
                word(state.status()),
                state.open(),
                state.filled(),
                dollars(state.averagePrice()),
                order.reason() == null ? null : order.reason().toString(),
                MarketTime.instant(order.firstTime()),
                MarketTime.instant(order.time()));
    }

    private void execute(String sql, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        statement.executeUpdate();
    }

    private static @Nullable Reason closingReason(Event event) {
        if (event instanceof Event.Rejected rejected) {
            return rejected.reason();
        }
        return event instanceof Event.Closed closed ? closed.reason() : null;
    }

    private static @Nullable BigDecimal dollars(long price) {
        return price == Price.NONE ? null : BigDecimal.valueOf(price, 6);
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
