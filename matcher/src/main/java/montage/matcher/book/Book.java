package montage.matcher.book;

import java.util.LinkedHashSet;
import java.util.Set;
import montage.matcher.market.Side;

/** Both sides of one symbol's book. */
public final class Book {
    private final BookSide bids = new BookSide(Side.BUY);
    private final BookSide offers = new BookSide(Side.SELL);
    private final Set<Slice> floating = new LinkedHashSet<>();

    public BookSide side(Side side) {
        return side == Side.BUY ? bids : offers;
    }

    /** The slices that any change in the market might move. The rest matter only when a quote reaches them. */
    public Set<Slice> floating() {
        return floating;
    }

    public void add(Slice slice, boolean floats) {
        side(slice.side()).add(slice);
        slice.order().attach(slice);
        if (floats) {
            floating.add(slice);
        }
    }

    /** Takes shares off the book. They stay open on their order. */
    public void reduce(Slice slice, int shares) {
        Invariant.check(shares > 0 && shares <= slice.quantity, "a slice gives up only shares that it has");
        side(slice.side()).reduce(slice, shares);
        slice.order().detach(slice, shares);
        if (slice.quantity == 0 && !floating.isEmpty()) {
            floating.remove(slice);
        }
    }

    public void remove(Slice slice) {
        reduce(slice, slice.quantity);
    }

    public void withdraw(Order order) {
        trim(order, order.resting());
    }

    /** Takes shares of an order off the book where they matter least: the reserve, then the newest display. */
    public void trim(Order order, int shares) {
        int left = shares;
        while (left > 0) {
            Slice slice = order.reserveSlice();
            if (slice == null) {
                slice = order.slices().get(order.slices().size() - 1);
            }
            int taken = Math.min(left, slice.quantity);
            reduce(slice, taken);
            left -= taken;
        }
    }
}
