package montage.matcher.book;

import java.util.ArrayList;
import java.util.List;
import montage.matcher.event.Moment;
import montage.matcher.market.Side;
import montage.matcher.order.Origin;
import montage.matcher.time.Phase;

/** A copy of one symbol's book, each side in priority, with the market around it. */
public record BookView(Market.Snapshot market, Moment at, Phase phase, List<Row> bids, List<Row> offers) {
    /** One slice. */
    public record Row(long orderId, Origin origin, int quantity, long ranked, long display, boolean reserve) {}

    public static BookView of(Market market) {
        return new BookView(
                market.snapshot(),
                market.moment(),
                market.clock().phase(),
                rows(market, Side.BUY),
                rows(market, Side.SELL));
    }

    public List<Row> side(Side side) {
        return side == Side.BUY ? bids : offers;
    }

    private static List<Row> rows(Market market, Side side) {
        List<Row> rows = new ArrayList<>();
        BookSide book = market.book().side(side);
        for (Slice slice = book.first(); slice != null; slice = book.after(slice)) {
            Order order = slice.order();
            Origin origin = order.terms().origin();
            rows.add(new Row(order.id(), origin, slice.quantity(), slice.ranked(), slice.display(), slice.isReserve()));
        }
        return rows;
    }
}
