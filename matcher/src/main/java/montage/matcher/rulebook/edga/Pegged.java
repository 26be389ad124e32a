package montage.matcher.rulebook.edga;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Peg;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Fees;
import montage.matcher.rulebook.Limits;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/** Rule 11.6(j): follows the NBBO, leaving this venue's own pegs out of it, and waits when its side is empty. */
class Pegged extends EdgaOrderType {
    static final Reason MOVED = new Reason(Cause.PEG, "11.6(j)", "The price that it is pegged to has moved");

    private static final Reason NO_QUOTE = new Reason(Cause.NO_PRICE, "11.6(j)", "There is no quote to peg to");
    private static final Reason BEHIND_QUOTE =
            new Reason(Cause.AWAY_QUOTE, "11.6(j)(2)", "It would lock or cross a quote, so it is adjusted");

    Pegged(Fees fees) {
        super(fees);
    }

    static void check(Terms terms, Market market) throws Refusal {
        Refusal.unlessOffered(
                terms.peg() != Peg.Reference.MIDPOINT, "11.8(d)", "EDGA's midpoint peg is an order type: midpoint-peg");
        boolean primary = terms.peg() == Peg.Reference.PRIMARY;
        String rule = primary ? "11.6(j)(2)" : "11.6(j)(1)";
        long quote = market.unpegged(primary ? terms.side() : terms.side().opposite());
        long tick = market.ticks().at(quote != Price.NONE ? quote : terms.limit());
        Refusal.unless(
                terms.offset() % tick == 0 && Math.abs(terms.offset()) <= Limits.LARGEST_PRICE,
                Cause.BAD_PRICE,
                rule,
                "An offset is a whole number of price increments");
        Refusal.unless(
                terms.offset() <= 0 || (primary && Instruction.NON_DISPLAYED.isOn(terms)),
                Cause.BAD_PRICE,
                rule,
                "Only a non-displayed Primary Peg may have an aggressive offset");
    }

    /** What the peg comes to within the order's limit, or {@code Price.NONE} if there is no quote to peg to. */
    static long pegged(Order order) {
        Side side = order.side();
        long reference = reference(order);
        return reference == Price.NONE
                ? reference
                : side.cap(
                        order.market()
                                .ticks()
                                .roundBack(
                                        side,
                                        side.improve(reference, order.terms().offset())),
                        order.terms().limit());
    }

    @Override
    public long price(Order order, @Nullable Placement from) {
        return pegged(order);
    }

    /** Crossed by another market, it ranks at that market's quote; and it never shows at the Locking Price. */
    @Override
    public Placement place(Arrival arrival) {
        Locking locking = Locking.of(arrival);
        boolean hidden = Instruction.NON_DISPLAYED.isOn(arrival.terms());
        if (hidden) {
            long ranked = arrival.side()
                    .cap(
                            arrival.limit(),
                            arrival.market().away(arrival.side().opposite()).best());
            return new Placement(
                    arrival.basis(),
                    ranked,
                    Price.NONE,
                    PEGGED,
                    EdgaRulebook.REASONS.holding(arrival, ranked == arrival.limit() ? null : BEHIND_QUOTE));
        }
        long ranked = locking.ranked() == arrival.limit() || locking.byBook() ? locking.display() : locking.ranked();
        Reason reason =
                EdgaRulebook.REASONS.holding(arrival, locking.display() == arrival.limit() ? null : BEHIND_QUOTE);
        return new Placement(arrival.basis(), ranked, locking.display(), DISPLAYED, reason).asPeg();
    }

    @Override
    @Nullable
    Reason lacksPrice(Order order) {
        return reference(order) == Price.NONE ? NO_QUOTE : null;
    }

    @Override
    final Review follow(Slice slice, Placement target) {
        return target.hasSamePrices(slice.placement()) ? Review.STAY : new Review.Renew(MOVED);
    }

    private static long reference(Order order) {
        return order.market()
                .unpegged(
                        order.terms().peg() == Peg.Reference.MARKET
                                ? order.side().opposite()
                                : order.side());
    }
}
