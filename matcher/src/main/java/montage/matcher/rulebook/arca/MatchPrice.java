package montage.matcher.rulebook.arca;

import java.util.List;
import montage.matcher.market.Price;
import montage.matcher.market.Side;

/** Rule 7.35P's Indicative Match Price, before any collar. */
final class MatchPrice {
    /** Shares in an auction. A market order has no limit. */
    interface Interest {
        long limit();

        int shares();

        boolean isDisplayed();
    }

    private MatchPrice() {}

    /**
     * Of the prices that trade the most shares, the one nearest the reference that leaves no displayed limit order
     * unfilled at a better price. Gives {@code Price.NONE} if nothing can trade, or nothing can set a price.
     *
     * @param buys in priority
     * @param sells in priority
     * @param marketsOnly takes the place of the reference if only market orders trade
     */
    static long of(List<? extends Interest> buys, List<? extends Interest> sells, long reference, long marketsOnly) {
        long volume = volume(buys, sells);
        if (volume == 0) {
            return Price.NONE;
        }
        long lastBuy = lastFilled(buys, volume);
        long lastSell = lastFilled(sells, volume);
        long lowest = Side.BUY.best(lastSell, firstUnfilled(buys, volume));
        long highest = Side.SELL.best(lastBuy, firstUnfilled(sells, volume));
        long wanted = lastBuy == Price.NONE && lastSell == Price.NONE ? marketsOnly : reference;
        return Side.SELL.cap(Side.BUY.cap(wanted, highest), lowest);
    }

    private static long volume(List<? extends Interest> buys, List<? extends Interest> sells) {
        long best = 0;
        long bought = 0;
        long offered = sells.stream().mapToLong(Interest::shares).sum();
        int dearest = sells.size() - 1;
        for (Interest buy : buys) {
            bought += buy.shares();
            while (dearest >= 0
                    && buy.limit() != Price.NONE
                    && sells.get(dearest).limit() > buy.limit()) {
                offered -= sells.get(dearest--).shares();
            }
            best = Math.max(best, Math.min(bought, offered));
        }
        return best;
    }

    private static long lastFilled(List<? extends Interest> side, long volume) {
        long shares = 0;
        for (Interest interest : side) {
            shares += interest.shares();
            if (shares >= volume) {
                return interest.limit();
            }
        }
        throw new IllegalStateException("a side has less than the volume");
    }

    private static long firstUnfilled(List<? extends Interest> side, long volume) {
        long shares = 0;
        for (Interest interest : side) {
            shares += interest.shares();
            if (shares > volume && interest.isDisplayed() && interest.limit() != Price.NONE) {
                return interest.limit();
            }
        }
        return Price.NONE;
    }
}
