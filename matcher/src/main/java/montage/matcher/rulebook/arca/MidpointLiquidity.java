package montage.matcher.rulebook.arca;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.event.Liquidity;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/** Rule 7.31P(d)(3): the MPL Order, which trades at the midpoint, and waits whenever it cannot. */
final class MidpointLiquidity extends ArcaOrderType {
    static final Reason BELOW_MTS =
            new Reason(Cause.MINIMUM, "7.31P(d)(3)(D), 7.31P(d)(4)(C)", "Less is left than its minimum trade size");
    static final Reason MOVED = new Reason(Cause.PEG, "7.31P(d)(3)", "The midpoint has moved");

    private static final Reason NO_MIDPOINT =
            new Reason(Cause.NO_PRICE, "7.31P(d)(3)(B)", "The protected quote is one-sided, locked or crossed");
    private static final Reason OUT_OF_REACH =
            new Reason(Cause.PEG, "7.31P(d)(3)(A)", "The midpoint is beyond the price at which it may trade");
    private static final Reason ADDS_ONLY =
            new Reason(Cause.BOOK, "7.31P(d)(3)(F)", "An MPL-ALO Order does not take at the midpoint");

    MidpointLiquidity(Guidelines guidelines) {
        super(guidelines);
    }

    static void check(Terms terms, Market market) throws Refusal {
        if (Classification.isImmediate(terms)) {
            String rule = "7.31P(d)(3)(E)";
            Refusal.unless(
                    terms.quantity() >= market.roundLot(),
                    Cause.BAD_QUANTITY,
                    rule,
                    "An MPL-IOC Order is at least a round lot");
            Refusal.unless(market.hasOrderlyQuote(), Cause.NO_PRICE, rule, NO_MIDPOINT.text());
            Refusal.unlessOffered(
                    !Modifier.ADD_ONLY.isOn(terms) && !Modifier.REMOVE.isOn(terms),
                    rule,
                    "An MPL-IOC Order cannot be ALO or Non-Display Remove");
        }
    }

    static @Nullable Reason waitsForMidpoint(Order order) {
        if (!order.market().hasOrderlyQuote()) {
            return NO_MIDPOINT;
        }
        long midpoint = order.market().midpoint();
        return order.side().crosses(midpoint, order.terms().limit()) || Arrival.permitted(order, midpoint) != midpoint
                ? OUT_OF_REACH
                : null;
    }

    static void checkLeft(Order order) throws Refusal {
        if (order.open() < order.handling().minimum()) {
            throw new Refusal(BELOW_MTS);
        }
    }

    @Override
    public @Nullable Reason waits(Order order) {
        return order.open() < order.handling().minimum() ? null : waitsForMidpoint(order);
    }

    @Override
    public long price(Order order, @Nullable Placement from) throws Refusal {
        checkLeft(order);
        return order.market().midpoint();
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
        Order other = resting.order();
        if (Kind.of(other) == Kind.ALO
                && incoming.order().receipt().stamp() < other.receipt().stamp()) {
            return AddLiquidityOnly.NO_MPL;
        }
        boolean removal = Kind.of(other) == Kind.MPL
                && (Modifier.REMOVE.isOn(incoming.terms()) || Modifier.REMOVE.isOn(other.terms()));
        return Modifier.ADD_ONLY.isOn(incoming.terms()) && price == incoming.basis() && !removal ? ADDS_ONLY : null;
    }

    /** Rule 7.31P(d)(3)(G). */
    @Override
    public boolean takesFromRest(Slice resting, Arrival incoming, long price) {
        return Modifier.REMOVE.isOn(resting.order().terms())
                && Kind.of(incoming.order()) == Kind.MPL
                && !Modifier.REMOVE.isOn(incoming.terms());
    }

    @Override
    public Liquidity liquidity(Slice slice) {
        return Liquidity.MIDPOINT;
    }

    @Override
    Review follow(Slice slice) throws Refusal {
        return followTarget(slice, MOVED);
    }
}
