package montage.matcher.rulebook.arca;

import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/** Rule 7.31P(h)(1): undisplayed at the opposite protected quote, and frozen while the market is locked or crossed. */
final class MarketPegged extends ArcaOrderType {
    private static final Reason LOCKED =
            new Reason(Cause.PEG, "7.31P(h)(1)(B)", "The protected quote is locked or crossed");
    private static final Reason MOVED =
            new Reason(Cause.PEG, "7.31P(h)(1)", "The price that it is pegged to has moved");

    MarketPegged(Guidelines guidelines) {
        super(guidelines);
    }

    static void checkOffset(Terms terms) throws Refusal {
        Refusal.unless(
                terms.offset() <= 0 && terms.offset() % Price.CENT == 0,
                Cause.BAD_PRICE,
                "7.31P(h)(1)(C)",
                "An offset is whole cents away from the opposite quote");
    }

    @Override
    public @Nullable Reason waits(Order order) {
        return order.resting() == 0 && order.market().isLockedOrCrossed() ? LOCKED : null;
    }

    @Override
    public long price(Order order, @Nullable Placement from) throws Refusal {
        Side side = order.side();
        long contra = order.market().national(side.opposite());
        Refusal.unless(
                contra != Price.NONE, Cause.NO_PRICE, Kind.MARKET_PEG.rule(), "There is no quote on the other side");
        return side.cap(
                order.market()
                        .ticks()
                        .roundBack(side, side.improve(contra, order.terms().offset())),
                order.terms().limit());
    }

    @Override
    public Placement place(Arrival arrival) {
        return placement(arrival, arrival.limit(), Price.NONE, null);
    }

    @Override
    public boolean floats(Slice slice) {
        return true;
    }

    @Override
    public @Nullable Reason declines(Arrival incoming, Slice resting, long price) {
        return incoming.market().isLockedOrCrossed() ? LOCKED : super.declines(incoming, resting, price);
    }

    @Override
    public @Nullable Reason withholds(Slice resting, Arrival incoming, long price) {
        return incoming.market().isLockedOrCrossed() ? LOCKED : null;
    }

    @Override
    Review follow(Slice slice) throws Refusal {
        return slice.order().market().isLockedOrCrossed() ? Review.STAY : followTarget(slice, MOVED);
    }
}
