package montage.matcher.rulebook.arca;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.order.Cause;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Refusal;
import montage.matcher.time.MarketClock;
import montage.matcher.time.MarketTime;

/** Rule 7.35P: what may no longer be entered or cancelled in the last moments before an auction. */
final class Freezes {
    private static final String RULE = "7.35P";
    private static final long LAST_MINUTE = MarketTime.MINUTE;
    private static final long LAST_SECONDS = 5 * MarketTime.SECOND;

    private Freezes() {}

    static void checkEntry(Terms terms, Kind kind, Market market, ArcaAuctions auctions) throws Refusal {
        MarketClock clock = market.clock();
        if (kind == Kind.ON_OPEN) {
            Refusal.unless(
                    clock.now() < clock.day().marketOpen(),
                    Cause.AUCTION,
                    "7.31P(c)",
                    "The Core Open Auction is over, and the symbol is not halted");
            Refusal.unless(
                    !Auction.CORE_OPEN.isWithin(LAST_SECONDS, clock),
                    Cause.AUCTION,
                    RULE,
                    "MOO and LOO Orders are not accepted in the last five seconds");
        } else if (Auction.CLOSING.isWithin(LAST_MINUTE, clock)) {
            long toOffset =
                    terms.side().lead(0, auctions.book(Auction.CLOSING, market).imbalance());
            Refusal.unless(
                    terms.quantity() <= toOffset,
                    Cause.AUCTION,
                    RULE,
                    "In the last minute an MOC or LOC Order may only offset the imbalance");
        }
    }

    static void checkRequest(Order order) throws Refusal {
        Kind kind = Kind.of(order);
        boolean banned = isFrozen(order, Auction.EARLY_OPEN, LAST_MINUTE)
                || (kind.isAuctionOnly()
                        && (isFrozen(order, Auction.CORE_OPEN, LAST_MINUTE)
                                || isFrozen(order, Auction.CLOSING, LAST_MINUTE)));
        Refusal.unless(
                !banned,
                Cause.AUCTION,
                RULE,
                "It cannot be cancelled or replaced in the last minute before its auction");
    }

    static boolean defersRequests(Order order) {
        return isFrozen(order, Auction.CORE_OPEN, LAST_SECONDS);
    }

    static boolean onlyOffsets(Order order, Auction auction) {
        return auction == Auction.CORE_OPEN
                && order.receipt().found().time() >= auction.time(order.market().clock()) - LAST_SECONDS;
    }

    private static boolean isFrozen(Order order, Auction auction, long nanos) {
        Market market = order.market();
        return market.security().isListedHere()
                && !market.conditions().halted()
                && auction.isWithin(nanos, market.clock())
                && auction.includes(order);
    }
}
