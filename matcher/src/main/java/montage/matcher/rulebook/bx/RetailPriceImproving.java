package montage.matcher.rulebook.bx;

import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.event.Liquidity;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/** Rule 4702(b)(5): rests hidden at any price, takes nothing, and trades only with a Retail Order that it improves. */
final class RetailPriceImproving extends BxOrderType {
    private static final String RULE = "4702(b)(5)(A)";
    private static final Reason RETAIL_ONLY =
            new Reason(Cause.NOT_OFFERED, RULE, "An RPI Order trades only with retail");
    private static final Reason NO_IMPROVEMENT =
            new Reason(Cause.IMPROVEMENT, RULE, "The RPI Order does not improve on the NBBO");
    private static final Reason FREED = new Reason(Cause.BAND, "4702(a)", "It may now rest nearer its limit");

    @Override
    public long reach(Arrival arrival) {
        return Price.NONE;
    }

    @Override
    public @Nullable Reason withholds(Slice resting, Arrival incoming, long price) {
        if (!BxType.of(incoming.order()).isRetail()) {
            return RETAIL_ONLY;
        }
        return Retail.isImproved(incoming, price) && Retail.isImproved(incoming, resting.ranked())
                ? null
                : NO_IMPROVEMENT;
    }

    @Override
    public Liquidity liquidity(Slice slice) {
        return Liquidity.RETAIL_IMPROVING;
    }

    @Override
    Placement rest(Arrival arrival) {
        return placement(arrival, arrival.limit(), Price.NONE, null);
    }

    @Override
    Review adjust(Slice slice, Placement target) throws Refusal {
        return towardLimit(slice, target, false, FREED);
    }
}
