package montage.matcher.rulebook.bx;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Firm;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Lifetime;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.QuotingPercentages;
import montage.matcher.rulebook.Refusal;

/** Rule 4702(b)(7): keeps a market maker's quote at the distance from the market that Rule 4613 asks for. */
final class MakerPeg extends DisplayedType {
    private static final String RULE = "4702(b)(7)";
    private static final Reason BEHIND_QUOTE =
            new Reason(Cause.AWAY_QUOTE, RULE, "It would lock or cross a protected quote, so it is priced behind it");

    private final QuotingPercentages percentages;
    private final long near;

    /** {@code near} is the distance from the reference, in millionths, inside which the order backs away. */
    MakerPeg(QuotingPercentages percentages, long near) {
        super(RULE);
        this.percentages = percentages;
        this.near = near;
    }

    static void checkEligibility(Terms terms, Lifetime lifetime, Market market) throws Refusal {
        Refusal.unlessOffered(
                market.isRegistered(terms.origin().firm(), Firm.Role.MAKER),
                RULE,
                "A Market Maker Peg is for market makers");
        Refusal.unlessOffered(!Options.isOuch(terms), RULE, "A Market Maker Peg needs a RASH or FIX port");
        Refusal.unlessOffered(
                !lifetime.immediate()
                        && lifetime.expiresAt() <= market.clock().day().marketClose()
                        && (lifetime.marketHoursOnly() || market.isMarketHours()),
                RULE,
                "A Market Maker Peg rests in today's Market Hours only");
    }

    void checkPrice(Terms terms, Market market) throws Refusal {
        Refusal.unless(
                terms.offset() >= 0 && terms.offset() % Price.CENT == 0,
                Cause.BAD_PRICE,
                RULE,
                "A Market Maker Peg's offset is whole cents toward the market");
        if (market.isMarketHours()) {
            price(terms, market, reference(terms.side(), market));
        }
    }

    @Override
    public long price(Order order) throws Refusal {
        return price(order.terms(), order.market(), reference(order.side(), order.market()));
    }

    @Override
    public boolean floats(Slice slice) {
        return true;
    }

    /** The order keeps its price until it is too far from the reference, or too near. */
    @Override
    long priceAtRest(Slice slice) throws Refusal {
        Market market = slice.order().market();
        Side side = slice.side();
        long price = slice.placement().basis();
        long reference = reference(side, market);
        if (reference == slice.display() && market.away(side).best() != reference) {
            // It is itself the best quote, so only a new sale can tell it anything.
            if (market.conditions().lastSaleAt() < slice.stamp()) {
                return price;
            }
            reference = market.conditions().lastSale();
        }
        long farthest = QuotingPercentages.behind(side, reference, percentages.limit(market, reference));
        long nearest = QuotingPercentages.behind(side, reference, near);
        boolean resets = side.lead(price, farthest) <= 0
                || side.lead(price, nearest) > market.ticks().at(price);
        return resets && reference != Price.NONE ? price(slice.order().terms(), market, reference) : price;
    }

    @Override
    long ownReach(Arrival arrival) {
        return displayable(arrival);
    }

    @Override
    Placement rest(Arrival arrival) {
        return PriceToDisplay.display(arrival, BEHIND_QUOTE);
    }

    /** Rounded toward the market, so that it is never beyond the percentage (Rule 4770(d)(7)). */
    private long price(Terms terms, Market market, long reference) throws Refusal {
        Refusal.unless(reference != Price.NONE, Cause.NO_PRICE, RULE, "There is no quote, sale or close to peg to");
        Side side = terms.side();
        long designated = QuotingPercentages.behind(side, reference, percentages.designated(market, reference));
        long offset = side.cap(side.improve(designated, terms.offset()), reference);
        long price = market.ticks().roundBack(side.opposite(), offset);
        Refusal.unless(
                price > 0 && !side.crosses(price, terms.limit()),
                Cause.NO_PRICE,
                RULE,
                "The price that the peg needs is beyond the order's limit");
        return price;
    }

    private static long reference(Side side, Market market) {
        long quote = market.national(side);
        if (quote != Price.NONE) {
            return quote;
        }
        long sale = market.conditions().lastSale();
        return sale != Price.NONE ? sale : market.previousClose();
    }
}
