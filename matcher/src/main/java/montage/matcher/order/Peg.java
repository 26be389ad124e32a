package montage.matcher.order;

/**
 * A price that follows the market.
 *
 * @param offset positive is more aggressive, on both sides
 */
public record Peg(Reference reference, long offset) {
    /** What the price follows. */
    public enum Reference {
        /** The quote on the order's own side. */
        PRIMARY,
        /** The quote on the other side. */
        MARKET,
        MIDPOINT
    }
}
