package montage.matcher.rulebook.bx;

import montage.matcher.book.Placement;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;

/** Rule 4702(b)(1): ranks at the locking price and shows one increment behind it. */
final class PriceToComply extends DisplayedType {
    private static final Reason SLID = new Reason(
            Cause.AWAY_QUOTE, "4702(b)(1)(A)", "It would lock or cross a protected quote, so it shows behind its rank");

    PriceToComply() {
        super("4702(b)(1)(B)");
    }

    @Override
    Placement rest(Arrival arrival) throws Refusal {
        TickPilot.checkRemainder(arrival, displayable(arrival));
        return comply(arrival, SLID);
    }

    static Placement comply(Arrival arrival, Reason slid) {
        long display = displayable(arrival);
        if (display == arrival.limit()) {
            return placement(arrival, display, display, null);
        }
        long ranked = rankable(arrival);
        return TickPilot.isTradeAt(arrival.market())
                ? placement(arrival, TickPilot.slidRank(arrival, ranked, display), display, TickPilot.AT_MIDPOINT)
                : placement(arrival, ranked, display, slid);
    }
}
