package montage.matcher.order;

import montage.matcher.order.Child.Directed;
import org.jspecify.annotations.Nullable;

/**
 * How an order is routed.
 *
 * @param holdsRest whether the shares that were not sent stay off the book until every child is back
 * @param repeats whether shares that come back may be sent again, to quotes that are new to the order
 * @param directed what the listing market is asked to do, under {@link Plan#LISTING}
 */
public record Route(
        Plan plan,
        boolean holdsRest,
        boolean repeats,
        @Nullable Directed directed) {
    /** One wave to every quote within the limit, and then the rest posts. */
    public static final Route ONE_SWEEP = new Route(Plan.SWEEP, true, false, null);

    /** Where the children go. */
    public enum Plan {
        /** To every protected quote within the order's limit at once. */
        SWEEP,
        /** To the quotes at one price, the best that can take any shares. */
        BEST_PRICE,
        /** The whole order goes to the listing market, without meeting this book. */
        LISTING
    }

    public static Route toListing(Directed directed) {
        return new Route(Plan.LISTING, true, false, directed);
    }
}
