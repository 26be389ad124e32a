package montage.matcher.rulebook;

import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.event.Liquidity;
import montage.matcher.market.Price;
import montage.matcher.order.Peg;
import montage.matcher.order.Reason;
import org.jspecify.annotations.Nullable;

/** What one order type does on its way in and while it rests. A {@link Refusal} from here cancels the order. */
public interface OrderType {
    /** The order's own price just now: its limit, or what its peg comes to. */
    long price(Order order) throws Refusal;

    /** The most aggressive price at which it takes liquidity, or {@code Price.NONE} if it takes none. */
    long reach(Arrival arrival);

    /** Where what is left of it rests. */
    Placement place(Arrival arrival) throws Refusal;

    /** Whether any change in the market might move this slice, and not only a quote or band that reaches it. */
    boolean floats(Slice slice);

    /** What a resting slice does now that the market has changed. */
    Review review(Slice slice) throws Refusal;

    /** The type that governs this one's reserve. */
    default OrderType reserve() {
        return this;
    }

    /** The end of the order's discretionary range just now, or {@code Price.NONE}. */
    default long discretion(Order order) {
        return Price.NONE;
    }

    /** Why an incoming order of this type will not trade at this price, if it will not. */
    default @Nullable Reason declines(Arrival incoming, long price) {
        return null;
    }

    /** Why a resting order of this type will not trade with this incoming one, if it will not. */
    default @Nullable Reason withholds(Slice resting, Arrival incoming, long price) {
        return null;
    }

    default Liquidity liquidity(Slice slice) {
        if (slice.placement().isDisplayed()) {
            return Liquidity.DISPLAYED;
        }
        return slice.order().terms().peg() == Peg.Reference.MIDPOINT ? Liquidity.MIDPOINT : Liquidity.HIDDEN;
    }
}
