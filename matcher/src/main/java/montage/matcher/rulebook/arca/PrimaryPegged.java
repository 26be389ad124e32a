package montage.matcher.rulebook.arca;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/** Rule 7.31P(h)(2): displayed at the protected quote on its own side, and still while that is locked or crossed. */
final class PrimaryPegged extends ArcaOrderType {
    private static final Reason MOVED =
            new Reason(Cause.PEG, "7.31P(h)(2)", "The price that it is pegged to has moved");
    private static final Reason BEHIND_QUOTE =
            new Reason(Cause.AWAY_QUOTE, "7.31P(h)(2)(B)", "A new display would lock or cross a protected quote");

    PrimaryPegged(Guidelines guidelines) {
        super(guidelines);
    }

    static void checkArrival(Side side, Market market) throws Refusal {
        reference(side, market);
        Refusal.unless(
                !market.isLockedOrCrossed(), Cause.PEG, "7.31P(h)(2)(B)", "The protected quote is locked or crossed");
    }

    @Override
    public long price(Order order, @Nullable Placement from) throws Refusal {
        long reference = reference(order.side(), order.market());
        return from != null && order.market().isLockedOrCrossedWithoutPegs()
                ? from.basis()
                : order.side().cap(reference, order.terms().limit());
    }

    @Override
    public Placement place(Arrival arrival) {
        Side side = arrival.side();
        Market market = arrival.market();
        long price =
                side.cap(arrival.limit(), market.away(side.opposite()).displayLimit(market.ticks(), quote -> true));
        return placement(arrival, price, price, price == arrival.limit() ? null : BEHIND_QUOTE)
                .asPeg();
    }

    @Override
    public boolean floats(Slice slice) {
        return true;
    }

    @Override
    Review follow(Slice slice) throws Refusal {
        return slice.order().market().isLockedOrCrossedWithoutPegs() ? Review.STAY : followTarget(slice, MOVED);
    }

    private static long reference(Side side, Market market) throws Refusal {
        long reference = market.unpegged(side);
        Refusal.unless(reference != Price.NONE, Cause.NO_PRICE, Kind.PRIMARY_PEG.rule(), "There is no quote to peg to");
        return reference;
    }
}
