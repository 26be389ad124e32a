package montage.matcher.event;

/** What kind of interest the resting side of a trade was. */
public enum Liquidity {
    DISPLAYED,
    HIDDEN,
    MIDPOINT,
    RETAIL_IMPROVING,
    AUCTION,
    /** The two sides of one cross order. */
    CROSS
}
