package montage.matcher.rulebook.bx;

import montage.matcher.book.Market;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import org.jspecify.annotations.Nullable;

/** Rule 4770: what the test groups of the Tick Size Pilot change, beyond quoting in nickels. */
final class TickPilot {
    /** Commentary .12: both the order and what it trades on entry must be this large. */
    static final int BLOCK_SIZE = 5_000;

    static final Reason AT_MIDPOINT = new Reason(
            Cause.AWAY_QUOTE,
            "4770(d)(2), (4)",
            "It would lock or cross a protected quote, so it ranks at the midpoint");
    static final Reason OFF_THE_QUOTE = new Reason(
            Cause.AWAY_QUOTE, "4770(d)(3)", "It would lock or cross a protected quote, so it ranks inside it");
    static final Reason LOCKED = new Reason(Cause.AWAY_QUOTE, "4770(d)(3)", "A protected quote has reached its price");
    static final Reason STRANDED = new Reason(Cause.AWAY_QUOTE, "4770(d)(9)", "It can no longer trade where it ranks");

    private static final Reason OFF_INCREMENT =
            new Reason(Cause.INCREMENT, "4770(c)(2)", "The price is neither a nickel nor the midpoint");
    private static final Reason TRADE_AT = new Reason(
            Cause.TRADE_AT, "4770(c)(3)(D)", "Only displayed size may trade at the price of a protected quote");

    private static final long TENTH_OF_A_CENT = Price.CENT / 10;
    private static final long HALF_A_CENT = Price.CENT / 2;

    private TickPilot() {}

    /** Whether the Trade-at prohibition holds: in Group Three, in Market Hours. */
    static boolean isTradeAt(Market market) {
        return market.security().pilotGroup() == 3 && market.isMarketHours();
    }

    /** Paragraphs (d)(5) and (6): the increment of an RPI Order, and the least improvement that counts. */
    static long retailIncrement(Market market) {
        return market.security().pilotGroup() >= 2 ? HALF_A_CENT : TENTH_OF_A_CENT;
    }

    /** Paragraphs (d)(2) and (9): an order that has traded on entry does not slide; its rest is cancelled. */
    static void checkRemainder(Arrival arrival, long displayable) throws Refusal {
        Refusal.unless(
                !isTradeAt(arrival.market()) || !arrival.hasTraded() || displayable == arrival.limit(),
                Cause.TRADE_AT,
                "4770(d)(2), (9)",
                "It traded in part, and the rest would lock a protected quote");
    }

    /** Paragraphs (d)(2) and (4): the midpoint of the NBBO as it will be once this order is displayed. */
    static long slidRank(Arrival arrival, long rankable, long display) {
        Market market = arrival.market();
        Side side = arrival.side();
        long shown = arrival.order().open();
        for (Slice slice : market.book().side(side).reaching(display)) {
            boolean counts = slice.placement().isDisplayed() && side.lead(slice.display(), display) >= 0;
            shown += counts && slice.order().id() != arrival.order().id() ? slice.quantity() : 0;
        }
        long near = side.best(market.national(side), shown >= market.roundLot() ? display : Price.NONE);
        long midpoint = Price.midpoint(near, market.national(side.opposite()));
        return side.cap(side.best(midpoint, display), rankable);
    }

    /** Paragraph (d)(3): one increment inside the opposite quote, or the midpoint if that is more aggressive. */
    static long hiddenRank(Arrival arrival, long rankable) {
        Market market = arrival.market();
        Side side = arrival.side();
        long inside = market.ticks().behind(side, market.national(side.opposite()));
        return side.cap(side.best(inside, market.midpoint()), rankable);
    }

    /** Paragraph (d)(9): a reserve order, alone among displayed ones, gives way to a quote that reaches its rank. */
    static boolean isStranded(Slice slice) {
        Market market = slice.order().market();
        return isTradeAt(market)
                && slice.order().reserveSlice() != null
                && slice.side()
                        .locksOrCrosses(
                                slice.ranked(),
                                market.away(slice.side().opposite()).best());
    }

    static @Nullable Reason obstacle(Arrival incoming, Slice resting, long price) {
        Market market = incoming.market();
        if (market.security().pilotGroup() < 2
                || (BxType.of(incoming.order()).isRetail() && Retail.isImproved(incoming, price))) {
            return null;
        }
        if (!market.ticks().isValid(price) && !isMidpoint(incoming, price)) {
            return OFF_INCREMENT;
        }
        boolean matchesQuote = market.away(Side.BUY).isQuotedAt(price)
                || market.away(Side.SELL).isQuotedAt(price);
        return isTradeAt(market) && matchesQuote && !isExcepted(incoming, resting, price) ? TRADE_AT : null;
    }

    /** Of the NBBO as the order found it or as it is now, or of the protected quotes alone. */
    private static boolean isMidpoint(Arrival incoming, long price) {
        Market market = incoming.market();
        return price == Price.midpoint(incoming.found(Side.BUY), incoming.found(Side.SELL))
                || price == market.midpoint()
                || price
                        == Price.midpoint(
                                market.away(Side.BUY).best(),
                                market.away(Side.SELL).best());
    }

    /** Paragraph (c)(3)(D)(iii): displayed size, a block, a crossed market, a Trade-at ISO, and our own sweep. */
    private static boolean isExcepted(Arrival incoming, Slice resting, long price) {
        return resting.display() == price
                || incoming.isBlock()
                || incoming.market().isCrossed()
                || (incoming.isSwept()
                        && !incoming.market().away(incoming.side()).isQuotedAt(price)
                        && incoming.market().away(resting.side()).quotes().stream()
                                .allMatch(quote -> quote.price() != price || incoming.hasSwept(quote)))
                || (incoming.isIso() && incoming.terms().has(Options.TRADE_AT_ISO));
    }
}
