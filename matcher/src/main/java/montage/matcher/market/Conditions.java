package montage.matcher.market;

/**
 * What the listing market and the consolidated tape say about a symbol.
 *
 * @param shortSalesRestrictedUntil the time at which the Rule 201 circuit breaker lapses, or 0
 * @param lastSale today's last consolidated round-lot sale
 * @param lastSaleAt the stamp of that sale
 * @param close the last sale before the latest market close, adjusted for corporate actions since
 */
public record Conditions(
        boolean halted,
        long lowerBand,
        long upperBand,
        long shortSalesRestrictedUntil,
        long lastSale,
        long lastSaleAt,
        long close) {

    public static final Conditions NONE = new Conditions(false, Price.NONE, Price.NONE, 0, Price.NONE, 0, Price.NONE);

    public Conditions withHalt(boolean on) {
        return new Conditions(on, lowerBand, upperBand, shortSalesRestrictedUntil, lastSale, lastSaleAt, close);
    }

    public Conditions withBands(long lower, long upper) {
        return new Conditions(halted, lower, upper, shortSalesRestrictedUntil, lastSale, lastSaleAt, close);
    }

    public Conditions withShortSalesRestrictedUntil(long time) {
        return new Conditions(halted, lowerBand, upperBand, time, lastSale, lastSaleAt, close);
    }

    public Conditions withSale(long price, long stamp) {
        return new Conditions(halted, lowerBand, upperBand, shortSalesRestrictedUntil, price, stamp, close);
    }

    public Conditions withClose(long price) {
        return new Conditions(halted, lowerBand, upperBand, shortSalesRestrictedUntil, lastSale, lastSaleAt, price);
    }

    /** A new day has no bands and no sale yet. A halt and a short sale restriction carry over. */
    public Conditions nextDay() {
        return new Conditions(halted, Price.NONE, Price.NONE, shortSalesRestrictedUntil, Price.NONE, 0, close);
    }
}
