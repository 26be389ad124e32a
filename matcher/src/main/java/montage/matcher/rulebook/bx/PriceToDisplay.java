package montage.matcher.rulebook.bx;

import montage.matcher.book.Market;
import montage.matcher.book.Placement;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;

/** Rule 4702(b)(2): is repriced one increment behind a protected quote, and trades, ranks and shows only there. */
final class PriceToDisplay extends DisplayedType {
    private static final Reason REPRICED = new Reason(
            Cause.AWAY_QUOTE, "4702(b)(2)(A)", "It would lock or cross a protected quote, so it is priced behind it");

    PriceToDisplay() {
        super("4702(b)(2)(B)");
    }

    @Override
    long ownReach(Arrival arrival) {
        return displayable(arrival);
    }

    @Override
    Placement rest(Arrival arrival) throws Refusal {
        if (arrival.order().handling().show() > 0) {
            TickPilot.checkRemainder(arrival, displayable(arrival));
        }
        return display(arrival, REPRICED);
    }

    @Override
    boolean alwaysFollows(Market market) {
        return false;
    }

    static Placement display(Arrival arrival, Reason repriced) {
        long price = displayable(arrival);
        return placement(arrival, price, price, price == arrival.limit() ? null : repriced);
    }
}
