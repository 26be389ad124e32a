package montage.matcher.rulebook.bx;

import montage.matcher.book.Market;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.market.Ticks;
import montage.matcher.order.Cause;
import montage.matcher.order.Peg;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Limits;
import montage.matcher.rulebook.Refusal;
import org.jspecify.annotations.Nullable;

/** Rule 4703(d), and the pegged discretion of 4703(g): prices that are set from the inside quote. */
final class Pegging {
    static final Reason MOVED = new Reason(Cause.PEG, "4703(d)", "The price that it is pegged to has moved");

    private static final String RULE = "4703(d)";
    private static final long FINEST_OFFSET = Price.CENT / 100;

    private Pegging() {}

    static void check(Terms terms, BxType type, Market market) throws Refusal {
        Peg discretionPeg = terms.discretionPeg();
        checkOffset(terms.peg(), terms.offset());
        if (discretionPeg != null) {
            checkOffset(discretionPeg.reference(), discretionPeg.offset());
        }
        price(terms, type, market);
    }

    /** The order's own price. It has none outside Market Hours if any part of it is pegged. */
    static long price(Terms terms, BxType type, Market market) throws Refusal {
        Peg.Reference peg = terms.peg();
        if (peg == null && terms.discretionPeg() == null) {
            return terms.limit();
        }
        Refusal.unlessOffered(market.isMarketHours(), RULE, "Pegging is available in Market Hours only");
        long price =
                peg == null ? terms.limit() : follow(new Peg(peg, terms.offset()), terms.limit(), terms, type, market);
        Refusal.unless(
                price != Price.NONE && (terms.discretionPeg() == null || discretion(terms, type, market) != Price.NONE),
                Cause.NO_PRICE,
                RULE,
                "There is no price to peg to");
        return price;
    }

    /** The end of the discretionary range. The peg's limit does not bind it; its own does. */
    static long discretion(Terms terms, BxType type, Market market) {
        Peg peg = terms.discretionPeg();
        return peg == null ? terms.discretion() : follow(peg, terms.discretion(), terms, type, market);
    }

    /** The increments in which this type is priced. */
    static Ticks ticks(BxType type, Market market) {
        return type == BxType.RPI ? Ticks.uniform(TickPilot.retailIncrement(market)) : market.ticks();
    }

    private static long follow(Peg peg, long limit, Terms terms, BxType type, Market market) {
        Side side = terms.side();
        long price;
        if (peg.reference() == Peg.Reference.MIDPOINT) {
            price = market.midpoint();
        } else {
            Side quoted = peg.reference() == Peg.Reference.PRIMARY ? side : side.opposite();
            // A displayed peg looks past this venue's quote, or it would end up pegged to itself.
            long inside = type.isDisplayed() ? market.away(quoted).best() : market.national(quoted);
            price = inside == Price.NONE
                    ? inside
                    : ticks(type, market).roundBack(side, side.improve(inside, peg.offset()));
        }
        return price > 0 ? side.cap(price, limit) : Price.NONE;
    }

    private static void checkOffset(Peg.@Nullable Reference reference, long offset) throws Refusal {
        Refusal.unlessOffered(
                offset == 0 || reference == Peg.Reference.PRIMARY || reference == Peg.Reference.MARKET,
                RULE,
                "Only a primary or market peg takes an offset");
        Refusal.unless(
                offset % FINEST_OFFSET == 0 && Math.abs(offset) <= Limits.LARGEST_PRICE,
                Cause.BAD_PRICE,
                RULE,
                "An offset must be a multiple of 0.0001, and no larger than a price");
    }
}
