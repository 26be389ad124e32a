package montage.matcher.rulebook.edga;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Fees;
import org.jspecify.annotations.Nullable;

/** Rule 11.8(e): a displayed primary peg with discretion to the midpoint. */
final class MidpointDiscretionary extends Pegged {
    private static final Reason SUB_PENNY = new Reason(
            Cause.INCREMENT,
            Kind.MDO.rule(),
            "An MDO trades in sub-pennies only with a MidPoint Peg Order or another MDO");

    MidpointDiscretionary(Fees fees) {
        super(fees);
    }

    /** It has none in a locked or crossed market, nor once a band has come to the quote on its side. */
    @Override
    public long discretion(Order order) {
        Market market = order.market();
        Side side = order.side();
        long quote = market.unpegged(side);
        long midpoint = MidpointPeg.midpoint(market);
        if (midpoint == Price.NONE || side.locksOrCrosses(quote, market.band(side))) {
            return Price.NONE;
        }
        long discretion = side.cap(midpoint, order.terms().limit());
        return side.crosses(discretion, quote) ? discretion : Price.NONE;
    }

    @Override
    public @Nullable Reason declines(Arrival incoming, Slice resting, long price) {
        return isAllowed(price, resting.order()) ? null : SUB_PENNY;
    }

    @Override
    public @Nullable Latent latent(Slice resting, Arrival incoming, long bound) {
        return isAllowed(bound, incoming.order()) ? super.latent(resting, incoming, bound) : null;
    }

    private static boolean isAllowed(long price, Order contra) {
        return price < Price.DOLLAR
                || contra.market().ticks().isValid(price)
                || Kind.of(contra) == Kind.MIDPOINT_PEG
                || Kind.of(contra) == Kind.MDO;
    }
}
