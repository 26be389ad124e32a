package montage.matcher.rulebook.edga;

import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Fees;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/** Rule 11.8(g): with others like it, fills at the quote the whole of an order that is about to be routed there. */
final class SupplementalPeg extends EdgaOrderType {
    private static final Reason NOT_ROUTING = new Reason(
            Cause.NOT_OFFERED,
            Kind.SUPPLEMENTAL_PEG.rule(),
            "A Supplemental Peg meets only an order that is being routed");
    private static final Reason NO_QUOTE =
            new Reason(Cause.NO_PRICE, Kind.SUPPLEMENTAL_PEG.rule(), "There is no quote on its side");
    private static final Reason TRADED =
            new Reason(Cause.REPLENISHED, "11.9(a)(7)", "It has traded in part, so it takes a new time stamp");

    SupplementalPeg(Fees fees) {
        super(fees);
    }

    @Override
    public long price(Order order, @Nullable Placement from) {
        return order.side()
                .cap(order.market().national(order.side()), order.terms().limit());
    }

    @Override
    public long reach(Arrival arrival) {
        return Price.NONE;
    }

    @Override
    public Placement place(Arrival arrival) {
        return new Placement(
                arrival.basis(),
                arrival.limit(),
                Price.NONE,
                SUPPLEMENTAL,
                EdgaRulebook.REASONS.holding(arrival, null));
    }

    @Override
    public Reason withholds(Slice resting, Arrival incoming, long price) {
        return NOT_ROUTING;
    }

    @Override
    public @Nullable Latent latent(Slice resting, Arrival incoming, long bound) {
        long quote = resting.lastResortPrice();
        return incoming.isAboutToRoute() && quote != Price.NONE ? new Latent(quote, SUPPLEMENTAL) : null;
    }

    @Override
    @Nullable
    Reason lacksPrice(Order order) {
        return order.market().national(order.side()) == Price.NONE ? NO_QUOTE : null;
    }

    @Override
    Review follow(Slice slice, Placement target) {
        if (slice.hasTraded()) {
            return new Review.Renew(TRADED);
        }
        return target.hasSamePrices(slice.placement()) ? Review.STAY : new Review.Renew(Pegged.MOVED);
    }
}
