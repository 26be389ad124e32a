package montage.matcher.rulebook.edga;

import java.util.function.Predicate;
import montage.matcher.book.Market;
import montage.matcher.market.AwaySide;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Side;
import montage.matcher.rulebook.Arrival;

/**
 * An order's price, held back by the quotes on the other side, here and away.
 *
 * @param ranked the Locking Price, or the order's own price if that would not lock
 * @param display the most aggressive price at which it can be shown
 * @param byBook whether it would lock an order that is displayed here
 */
record Locking(long ranked, long display, boolean byBook) {
    static Locking of(Arrival arrival) {
        Market market = arrival.market();
        Side side = arrival.side();
        AwaySide away = market.away(side.opposite());
        Predicate<ProtectedQuote> unswept = quote -> !arrival.isIso();
        long ranked = side.cap(arrival.limit(), away.rankLimit(unswept));
        long display = side.cap(arrival.limit(), away.displayLimit(market.ticks(), unswept));
        long own = market.book().side(side.opposite()).quote(1);
        return side.locksOrCrosses(ranked, own)
                ? new Locking(own, side.cap(display, market.ticks().behind(side, own)), true)
                : new Locking(ranked, display, false);
    }
}
