package montage.matcher.order;

/** Where an order stands. Every status but the first is final. */
public enum Status {
    OPEN,
    FILLED,
    CANCELLED,
    EXPIRED,
    REJECTED
}
