package montage.matcher.market;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Prices are {@code long} millionths of a dollar, because a midpoint can be $0.00005. */
public final class Price {
    /** No price: an empty side of a quote, a hidden order's display price, a peg without a limit. */
    public static final long NONE = 0;

    public static final long DOLLAR = 1_000_000;
    public static final long CENT = DOLLAR / 100;

    private static final int DECIMALS = 6;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})");

    /** Keeps sums of prices, and a price times any order's size, well inside a long. */
    private static final BigDecimal LARGEST = BigDecimal.valueOf(9_000_000);

    private Price() {}

    /**
     * Reads a signed amount of dollars such as {@code 10}, {@code 10.50000} or {@code -.5}.
     *
     * @throws NumberFormatException with a message fit for the user
     */
    public static long parse(String text) {
        if (!isDecimal(text)) {
            throw new NumberFormatException("'" + text + "' is not a decimal number");
        }
        BigDecimal dollars = new BigDecimal(text).stripTrailingZeros();
        if (dollars.scale() > DECIMALS) {
            throw new NumberFormatException(text + " has more than " + DECIMALS + " decimals");
        }
        if (dollars.abs().compareTo(LARGEST) > 0) {
            throw new NumberFormatException(text + " is too large");
        }
        return dollars.movePointRight(DECIMALS).longValueExact();
    }

    /** As {@link #parse}, for an amount that must be above zero. */
    public static long parsePositive(String text) {
        long price = parse(text);
        if (price <= 0) {
            throw new NumberFormatException(text + " is not above zero");
        }
        return price;
    }

    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** Dollars with two decimals, or as many more as the price has. */
    public static String format(long price) {
        long size = Math.abs(price);
        String fraction = Long.toString(DOLLAR + size % DOLLAR);
        int end = fraction.length();
        while (end > 3 && fraction.charAt(end - 1) == '0') {
            end--;
        }
        return (price < 0 ? "-" : "") + size / DOLLAR + "." + fraction.substring(1, end);
    }

    /** As {@link #format}, with a dash for {@link #NONE}. */
    public static String show(long price) {
        return price == NONE ? "-" : format(price);
    }

    public static long midpoint(long bid, long offer) {
        return bid == NONE || offer == NONE ? NONE : (bid + offer) / 2;
    }

    /** A share of a price. The share is in millionths, so 8% is 80,000. */
    public static long fraction(long price, long millionths) {
        return price * millionths / DOLLAR;
    }

    /** The mean price of {@code shares} that cost {@code notional} in all, to the nearest millionth. */
    public static long average(long notional, long shares) {
        return shares == 0 ? NONE : (notional + shares / 2) / shares;
    }
}
