package montage.matcher.order;

/**
 * Shares that a child traded.
 *
 * @param matchId this venue's number for the trade, which the member's report carries
 * @param fee what the away market charges for each share; a rebate is negative
 */
public record AwayFill(long matchId, int quantity, long price, long fee) {}
