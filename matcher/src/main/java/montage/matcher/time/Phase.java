package montage.matcher.time;

/** A stretch of the day with rules of its own. */
public enum Phase {
    CLOSED,
    PRE_MARKET,
    /** Regular trading hours, when Regulation NMS protects quotes and the LULD bands hold. */
    MARKET,
    POST_MARKET
}
