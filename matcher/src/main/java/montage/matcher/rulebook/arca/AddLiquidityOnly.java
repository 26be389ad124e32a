package montage.matcher.rulebook.arca;

import montage.matcher.book.Market;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import org.jspecify.annotations.Nullable;

/** Rule 7.31P(e)(2) and (3)(D): the ALO Order, which steps behind this venue's quote and takes only improvement. */
final class AddLiquidityOnly extends ArcaOnly {
    static final Reason NO_MPL =
            new Reason(Cause.NOT_OFFERED, "7.31P(e)(2)(D)", "An ALO Order does not trigger an MPL Order");

    private static final Reason BEHIND_BOOK = new Reason(
            Cause.BOOK, "7.31P(e)(2)(B)(ii)", "It is marketable against this venue's quote, so it is priced behind it");
    private static final Reason POSTS =
            new Reason(Cause.BOOK, "7.31P(e)(2)(C)(ii)", "An ALO Order does not take at its limit");

    AddLiquidityOnly(Guidelines guidelines) {
        super(guidelines);
    }

    /**
     * Rule 7.31P(d)(2)(B) and (e)(1)(C): whether a hidden price with Non-Display Remove takes an incoming ALO Order.
     */
    static boolean isRemovedBy(Slice resting, Arrival incoming) {
        return Modifier.REMOVE.isOn(resting.order().terms())
                && Kind.of(incoming.order()) == Kind.ALO
                && resting.ranked() != resting.display()
                && resting.ranked() == working(incoming);
    }

    @Override
    public long reach(Arrival arrival) {
        return working(arrival);
    }

    @Override
    public @Nullable Reason declines(Arrival incoming, Slice resting, long price) {
        if (Kind.of(resting.order()) == Kind.MPL) {
            return NO_MPL;
        }
        return price == incoming.terms().limit() && !isRemovedBy(resting, incoming) ? POSTS : null;
    }

    @Override
    Placement onEntry(Arrival arrival) {
        long behind = behindOwnQuote(arrival);
        return behind == Price.NONE ? super.onEntry(arrival) : placement(arrival, behind, behind, BEHIND_BOOK);
    }

    private static long working(Arrival arrival) {
        long behind = behindOwnQuote(arrival);
        return behind != Price.NONE ? behind : arrival.isIso() ? arrival.limit() : upToAwayQuote(arrival);
    }

    /** One tick behind this venue's quote, if the order reaches that before any away quote. */
    private static long behindOwnQuote(Arrival arrival) {
        Market market = arrival.market();
        Side side = arrival.side();
        long own = market.book().side(side.opposite()).quote(market.roundLot());
        return side.locksOrCrosses(arrival.isIso() ? arrival.limit() : upToAwayQuote(arrival), own)
                ? market.ticks().behind(side, own)
                : Price.NONE;
    }
}
