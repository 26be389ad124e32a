package montage.matcher.rulebook.bx;

import montage.matcher.book.Market;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.OrderType;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/** A displayed order moves toward its limit and never away: it stands its ground when another market locks it. */
abstract class DisplayedType extends BxOrderType {
    private final Reason adjusted;

    DisplayedType(String rule) {
        adjusted = new Reason(Cause.AWAY_QUOTE, rule, "The market has moved, so it is priced again");
    }

    /** Rule 4703(h): the reserve is a Non-Displayed Order of its own. */
    @Override
    public OrderType reserve() {
        return NonDisplayed.TYPE;
    }

    @Override
    Review adjust(Slice slice, Placement target) throws Refusal {
        if (slice.side().lead(target.display(), slice.display()) < 0) {
            return TickPilot.isStranded(slice) ? Review.Move.slice(TickPilot.STRANDED) : Review.STAY;
        }
        return towardLimit(slice, target, alwaysFollows(slice.order().market()), adjusted);
    }

    /** Where the pilot forbids a trade at a slid order's rank, the price that it shows is still firm. */
    @Override
    public @Nullable Latent latent(Slice resting, Arrival incoming, long bound) {
        return incoming.market().security().pilotGroup() >= 2
                        && resting.display() != resting.ranked()
                        && resting.placement().isDisplayed()
                ? new Latent(resting.display(), resting.placement().priority())
                : null;
    }

    /** Whether the pilot has the order follow the market whatever its port. */
    boolean alwaysFollows(Market market) {
        return TickPilot.isTradeAt(market);
    }
}
