package montage.ops;

import java.time.LocalDate;
import java.util.List;
import montage.store.RoutingEvent;
import montage.store.RoutingFigures;
import org.jspecify.annotations.Nullable;

/**
 * The router as the ops port sees it. An action throws {@link IllegalArgumentException}, with a message fit for the
 * user, and is durable when it returns.
 */
public interface RouterDesk {
    /** {@code events} are the latest few, oldest first. */
    record State(List<AwayMarket> markets, List<OpenChild> children, List<RoutingEvent> events) {}

    /** {@code selfHelp} says who declared it and why, if it stands. */
    record AwayMarket(
            String name,
            String kind,
            boolean linked,
            boolean quoting,
            @Nullable String selfHelp) {}

    /** {@code left} are its shares that are held, and {@code doubt} says why it is in doubt, if it is. */
    record OpenChild(
            long id,
            long orderId,
            String market,
            int quantity,
            @Nullable String price,
            String stay,
            int filled,
            int left,
            boolean recalled,
            @Nullable String doubt) {}

    State state();

    /** Without a date, for the whole history. */
    List<RoutingFigures> figures(@Nullable LocalDate date);

    void selfHelp(String market, boolean on, String operator);

    /** Ends a child that is in doubt as its market has confirmed by other means: with a last fill, or with none. */
    void resolve(long childId, int quantity, long price, String operator);
}
