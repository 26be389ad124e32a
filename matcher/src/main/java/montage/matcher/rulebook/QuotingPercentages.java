package montage.matcher.rulebook;

import montage.matcher.book.Market;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.time.Hours;
import montage.matcher.time.TradingDay;

/** How far from the market a market maker may quote, in millionths. */
public record QuotingPercentages(long tier1, long tier1Wide, long tier2, long other, long drift) {
    public static QuotingPercentages from(Settings settings) {
        return new QuotingPercentages(
                settings.percent("maker-tier-1-percent", "8"),
                settings.percent("maker-tier-1-wide-percent", "20"),
                settings.percent("maker-tier-2-percent", "28"),
                settings.percent("maker-other-percent", "30"),
                settings.percent("maker-drift-percent", "1.5"));
    }

    /** The Designated Percentage, at which a quote is entered. */
    public long designated(Market market, long reference) {
        int tier = market.security().tier();
        if (tier != 1) {
            return tier == 2 && reference >= Price.DOLLAR ? tier2 : other;
        }
        TradingDay day = market.clock().day();
        long now = market.clock().now();
        boolean wide = now < day.marketOpen() + Hours.OPENING_PERIOD || now >= day.marketClose() - Hours.CLOSING_PERIOD;
        return wide ? tier1Wide : tier1;
    }

    /** The Defined Limit, at which it must be refreshed. */
    public long limit(Market market, long reference) {
        return designated(market, reference) + drift;
    }

    /** The price that lies this fraction behind the reference, unrounded. */
    public static long behind(Side side, long reference, long fraction) {
        return side.improve(reference, -(reference / 100 * fraction / (Price.DOLLAR / 100)));
    }
}
