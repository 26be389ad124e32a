package montage.matcher.rulebook;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.event.Moment;
import montage.matcher.market.Side;
import montage.matcher.order.Marking;
import montage.matcher.order.Terms;

/** An order on its way into the book, whether for the first time or again, and the market as it found it. */
public final class Arrival {
    private final Order order;
    private final long basis;
    private final boolean iso;
    private final int filledBefore;
    private final Moment found;
    private final long limit;
    private boolean block;
    private boolean swept;

    /**
     * Looks at the market now.
     *
     * @param basis the order's own price
     * @param iso whether the sender's sweep of away quotes is still fresh; it never is on a second arrival
     */
    public Arrival(Order order, long basis, boolean iso) {
        this.order = order;
        this.basis = basis;
        this.iso = iso;
        this.filledBefore = order.filled();
        this.found = order.market().moment();
        this.limit = permitted(order, basis);
    }

    /** A price held back by Rule 201 and the LULD bands, which bind every order under every rulebook. */
    public static long permitted(Order order, long price) {
        Market market = order.market();
        Side side = order.side();
        long tested = market.failsPriceTest(order.terms().marking(), price) ? market.permittedPrice() : price;
        long band = market.band(side);
        return side.crosses(tested, band) ? market.ticks().roundBack(side, band) : tested;
    }

    public Order order() {
        return order;
    }

    public Terms terms() {
        return order.terms();
    }

    public Market market() {
        return order.market();
    }

    public Side side() {
        return order.side();
    }

    public long basis() {
        return basis;
    }

    /** The order's own price, or the {@linkplain #permitted permitted} one if that is less aggressive. */
    public long limit() {
        return limit;
    }

    /** Whether it is Rule 201, and not a band, that holds {@link #limit} back. */
    public boolean isHeldByPriceTest() {
        Side side = side();
        return limit != basis
                && side.locksOrCrosses(basis, found.bid())
                && terms().marking() == Marking.SHORT
                && market().isShortSaleRestricted()
                && limit == market().ticks().behind(side, found.bid());
    }

    public boolean isIso() {
        return iso;
    }

    public boolean hasTraded() {
        return order.filled() > filledBefore;
    }

    /** The national best bid or offer when the order arrived. */
    public long found(Side side) {
        return side == Side.BUY ? found.bid() : found.offer();
    }

    /** Whether the order is of block size and can trade that much on entry. */
    public boolean isBlock() {
        return block;
    }

    public void setBlock(boolean value) {
        block = value;
    }

    /** Rule 611(b)(6): whether the router is sweeping, at this same moment, every better away quote. */
    public boolean isSwept() {
        return swept;
    }

    public void setSwept(boolean value) {
        swept = value;
    }
}
