package montage.matcher.book;

import java.util.Comparator;
import montage.matcher.market.Side;
import org.jspecify.annotations.Nullable;

/** Shares of one order that hold one place in one queue. */
public final class Slice {
    /** Best first, for slices of one side. */
    public static final Comparator<Slice> BY_PRIORITY = Comparator.comparingLong(
                    (Slice slice) -> Level.key(slice.side(), slice.ranked(), slice.placement.priority()))
            .thenComparingLong(Slice::stamp);

    private final Order order;
    private final Placement placement;
    private final long stamp;
    private final boolean reserve;
    private final boolean shownAboveBid;

    int quantity;

    @Nullable
    Level level;

    @Nullable
    Slice ahead;

    @Nullable
    Slice behind;

    /** A slice as stored. */
    public record Image(int quantity, Placement placement, long stamp, boolean reserve, boolean shownAboveBid) {}

    public Slice(Order order, Image image) {
        this.order = order;
        this.quantity = image.quantity();
        this.placement = image.placement();
        this.stamp = image.stamp();
        this.reserve = image.reserve();
        this.shownAboveBid = image.shownAboveBid();
    }

    public Order order() {
        return order;
    }

    public Side side() {
        return order.side();
    }

    /** Zero once the slice has left the book. */
    public int quantity() {
        return quantity;
    }

    public Placement placement() {
        return placement;
    }

    public long ranked() {
        return placement.ranked();
    }

    public long display() {
        return placement.display();
    }

    public long stamp() {
        return stamp;
    }

    /** Whether these are the shares that replenish a reserve order's display. */
    public boolean isReserve() {
        return reserve;
    }

    /** Rule 201(b)(1)(iii)(A): a short sale first displayed above the best bid may still trade at that price. */
    public boolean isShownAboveBidAt(long price) {
        return shownAboveBid && display() == price;
    }

    public Image image() {
        return new Image(quantity, placement, stamp, reserve, shownAboveBid);
    }
}
