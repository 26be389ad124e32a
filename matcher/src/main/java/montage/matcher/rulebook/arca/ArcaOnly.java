package montage.matcher.rulebook.arca;

import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;

/** Rule 7.31P(e)(1): works at the away quote and shows behind it, follows it up, and holds its display if it falls. */
class ArcaOnly extends ArcaOrderType {
    private static final String RULE = "7.31P(e)(1)(A)";
    private static final Reason BEHIND_QUOTE = new Reason(
            Cause.AWAY_QUOTE, RULE, "It would lock or cross a protected quote, so it shows behind its working price");
    private static final Reason AT_DISPLAY = new Reason(
            Cause.AWAY_QUOTE, RULE + "(iii)", "The protected quote has come to its display price, so it works there");
    private static final Reason MOVED =
            new Reason(Cause.AWAY_QUOTE, RULE, "The market has moved, so it is priced again");

    ArcaOnly(Guidelines guidelines) {
        super(guidelines);
    }

    @Override
    public long reach(Arrival arrival) {
        return upToAwayQuote(arrival);
    }

    @Override
    public final Placement place(Arrival arrival) {
        Placement fresh = onEntry(arrival);
        Placement from = arrival.from();
        Side side = arrival.side();
        boolean holds = from != null
                && from.isDisplayed()
                && side.crosses(from.display(), fresh.display())
                && !side.crosses(from.display(), arrival.limit());
        if (from == null || !holds) {
            return fresh;
        }
        return placement(
                arrival, from.display(), from.display(), from.display() == arrival.basis() ? null : AT_DISPLAY);
    }

    @Override
    public boolean takesFromRest(Slice resting, Arrival incoming, long price) {
        return AddLiquidityOnly.isRemovedBy(resting, incoming);
    }

    /** Where it rests if it has no display to hold. */
    Placement onEntry(Arrival arrival) {
        Side side = arrival.side();
        long away = arrival.market().away(side.opposite()).best();
        if (arrival.isIso() || !side.locksOrCrosses(arrival.limit(), away)) {
            return placement(arrival, arrival.limit(), arrival.limit(), null);
        }
        return placement(arrival, away, arrival.market().ticks().behind(side, away), BEHIND_QUOTE);
    }

    /** An order on this book that locks only its working price does not move it. */
    @Override
    final Review follow(Slice slice) throws Refusal {
        Placement target = target(slice);
        boolean yieldsToBook = target.isHeldBy(Cause.BOOK) && target.display() == slice.display();
        return target.hasSamePrices(slice.placement()) || yieldsToBook ? Review.STAY : Review.Move.order(MOVED);
    }
}
