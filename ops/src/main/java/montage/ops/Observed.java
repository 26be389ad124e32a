package montage.ops;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import montage.matcher.book.BookView;
import montage.store.OrderQuery;
import montage.store.OrderRow;
import org.jspecify.annotations.Nullable;

/** The venue as the ops port sees it. Each call comes from an HTTP thread, and its answer is already durable. */
public interface Observed {
    /** {@code historyLag} counts the committed batches that the SQL tables still lack. */
    record Health(String rulebook, String marketTime, String phase, long historyLag) {}

    /** {@code kind} is {@code member}, {@code orders} or {@code quotes}; the numbers are the next ones to be used. */
    record Session(
            String name,
            String kind,
            @Nullable String firm,
            String version,
            boolean loggedOn,
            int nextIn,
            int nextOut,
            @Nullable String address) {}

    Health health();

    List<Session> sessions();

    Optional<BookView> book(String symbol);

    List<OrderRow> orders(OrderQuery query);

    /** Without a month, for that of the market clock. */
    RlpReport rlpReport(@Nullable YearMonth month);
}
