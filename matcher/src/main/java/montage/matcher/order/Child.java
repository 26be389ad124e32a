package montage.matcher.order;

import org.jspecify.annotations.Nullable;

/**
 * An order that the router sends to an away market for a member's order. Unless it is directed, it is immediate or
 * cancel.
 *
 * @param price {@code Price.NONE} for a market order
 */
public record Child(
        long id,
        long orderId,
        String market,
        int quantity,
        long price,
        boolean iso,
        @Nullable Directed directed) {
    /** How long a directed child stays at its market. */
    public enum Stay {
        IMMEDIATE,
        DAY,
        OPENING,
        CLOSING
    }

    /**
     * The terms of a child that stands for the whole order. If its market ends it unasked, the order ends too.
     *
     * @param show its display size, or 0
     * @param routable whether that market may route it on
     */
    public record Directed(Stay stay, int show, boolean routable) {}

    public Stay stay() {
        return directed == null ? Stay.IMMEDIATE : directed.stay();
    }
}
