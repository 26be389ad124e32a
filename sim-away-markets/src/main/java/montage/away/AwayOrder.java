package montage.away;

import montage.matcher.order.Marking;

/**
 * An immediate-or-cancel order that an away market has received, and how much of it is done.
 *
 * @param parentId SecondaryClOrdID (526): the OrderID of the venue's own order
 */
public record AwayOrder(
        String clientId,
        String parentId,
        String symbol,
        Marking marking,
        int quantity,
        long price,
        boolean iso,
        int filled,
        long notional) {
    public int left() {
        return quantity - filled;
    }

    AwayOrder afterFill(int shares, long fillPrice) {
        return new AwayOrder(
                clientId,
                parentId,
                symbol,
                marking,
                quantity,
                price,
                iso,
                filled + shares,
                notional + shares * fillPrice);
    }
}
