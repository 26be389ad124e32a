package montage.matcher.rulebook.bx;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Firm;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Lifetime;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.MakerQuote;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Settings;
import org.jspecify.annotations.Nullable;

/** Rule 4702(b)(7): keeps a market maker's quote at the distance from the market that Rule 4613 asks for. */
final class MakerPeg extends DisplayedType {
    private static final String RULE = "4702(b)(7)";
    private static final Reason BEHIND_QUOTE =
            new Reason(Cause.AWAY_QUOTE, RULE, "It would lock or cross a protected quote, so it is priced behind it");

    private final MakerQuote quote;

    MakerPeg(Settings settings) {
        super(RULE);
        this.quote = new MakerQuote(settings, RULE, "30");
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
            quote.price(terms, market, MakerQuote.reference(terms.side(), market));
        }
    }

    @Override
    public long price(Order order, @Nullable Placement from) throws Refusal {
        return quote.price(order.terms(), order.market(), MakerQuote.reference(order.side(), order.market()));
    }

    @Override
    public boolean floats(Slice slice) {
        return true;
    }

    @Override
    long priceAtRest(Slice slice) throws Refusal {
        return quote.priceAtRest(
                slice, MakerQuote.reference(slice.side(), slice.order().market()));
    }

    @Override
    long ownReach(Arrival arrival) {
        return displayable(arrival);
    }

    @Override
    Placement rest(Arrival arrival) {
        return PriceToDisplay.display(arrival, BEHIND_QUOTE);
    }
}
