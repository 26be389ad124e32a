package montage.away;

import montage.matcher.order.Child;
import montage.matcher.order.Marking;
import montage.matcher.state.Stored;

/**
 * An order that an away market has received, and how much of it is done.
 *
 * @param child the order's terms, with the venue's own OrderID from SecondaryClOrdID (526)
 * @param dueAt the market time of its opening or closing, or 0
 */
public record AwayOrder(Child child, String symbol, Marking marking, long dueAt, int filled, long notional)
        implements Stored {
    public int left() {
        return child.quantity() - filled;
    }

    @Override
    public String key() {
        return child.market() + " " + child.id();
    }

    AwayOrder afterFill(int shares, long price) {
        return new AwayOrder(child, symbol, marking, dueAt, filled + shares, notional + shares * price);
    }

    AwayOrder waitingUntil(long time) {
        return new AwayOrder(child, symbol, marking, time, filled, notional);
    }
}
