package montage.matcher.order;

/** An immediate-or-cancel order that the router sends to an away market for a member's order. */
public record Child(long id, long orderId, String market, int quantity, long price, boolean iso) {}
