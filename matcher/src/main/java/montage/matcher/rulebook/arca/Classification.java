package montage.matcher.rulebook.arca;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import montage.matcher.book.Market;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Refusal;
import montage.matcher.time.Phase;

/** Reads an order's type, time in force and routing together, and says what kind of order they make. */
final class Classification {
    static final String DAY = "day";
    static final String IOC = "ioc";
    static final String ROUTABLE_IOC = "routable-ioc";
    static final String OPEN = "open";
    static final String CLOSE = "close";

    private static final Set<String> TYPES = Set.of(
            "market",
            "limit",
            "inside-limit",
            "non-displayed",
            "mpl",
            "tracking",
            "arca-only",
            "alo",
            "market-peg",
            "primary-peg",
            "q",
            "rpi",
            "retail-1");

    private Classification() {}

    static String timeInForce(Terms terms) {
        return requireNonNullElse(terms.timeInForce(), DAY);
    }

    static boolean isImmediate(Terms terms) {
        return timeInForce(terms).equals(IOC) || timeInForce(terms).equals(ROUTABLE_IOC);
    }

    static boolean isRetail(Terms terms) {
        return "retail-1".equals(terms.type()) || "retail-2".equals(terms.type());
    }

    static Kind kindOf(Terms terms, Market market) throws Refusal {
        Kind asked = asked(terms);
        String time = timeInForce(terms);
        boolean listedHere = market.security().isListedHere();
        Refusal.unlessOffered(
                List.of(DAY, IOC, ROUTABLE_IOC, OPEN, CLOSE).contains(time),
                "7.31P(b)",
                "Arca has no time in force '" + time + "'");
        Refusal.unless(
                (asked == Kind.MARKET) == (terms.limit() == Price.NONE),
                Cause.BAD_PRICE,
                asked.rule(),
                "A Market Order has no price, and every other order has one");
        boolean plain = asked == Kind.MARKET || asked == Kind.LIMIT;
        if (PrimaryRouting.ONLY.equals(terms.route())) {
            Refusal.unlessOffered(
                    plain && !time.equals(ROUTABLE_IOC),
                    Kind.PRIMARY_ONLY.rule(),
                    "A Primary Only Order is a Market or Limit Order: Day, IOC, on open or on close");
            if (!listedHere) {
                return Kind.PRIMARY_ONLY;
            }
        }
        if (time.equals(OPEN) || time.equals(CLOSE)) {
            Refusal.unlessOffered(plain, Kind.ON_OPEN.rule(), "An Auction-Only Order is a Market or Limit Order");
            Kind opening = market.conditions().halted() ? Kind.ON_REOPEN : Kind.ON_OPEN;
            return !listedHere ? Kind.PRIMARY_ONLY : time.equals(CLOSE) ? Kind.ON_CLOSE : opening;
        }
        if (!time.equals(DAY)) {
            return immediate(asked, time);
        }
        Refusal.unlessOffered(asked != Kind.RETAIL_1, asked.rule(), "A Type 1 Retail Order must be IOC");
        if (asked == Kind.MARKET && !listedHere && market.clock().phase() == Phase.PRE_MARKET) {
            // Rule 7.34P: with no auction here to wait for, it goes to the listing market's.
            return Kind.PRIMARY_ONLY;
        }
        return terms.iso() && (asked == Kind.LIMIT || asked == Kind.ARCA_ONLY) ? Kind.DAY_ISO : asked;
    }

    /** Rule 7.44P(k)(2): once past the RPIs, a Type 2 Retail Order is a plain Market or Limit Order. */
    private static Kind asked(Terms terms) throws Refusal {
        String word = terms.type();
        if (word == null || word.equals("retail-2")) {
            word = terms.limit() == Price.NONE ? "market" : "limit";
        }
        Refusal.unlessOffered(TYPES.contains(word), "7.31P", "Arca has no order type '" + word + "'");
        Kind kind = Kind.named(word);
        return Modifier.ADD_ONLY.isOn(terms) && (kind == Kind.LIMIT || kind == Kind.ARCA_ONLY) ? Kind.ALO : kind;
    }

    private static Kind immediate(Kind asked, String time) throws Refusal {
        Set<Kind> offered = time.equals(IOC)
                ? EnumSet.of(Kind.LIMIT, Kind.ARCA_ONLY, Kind.ALO, Kind.MPL, Kind.RETAIL_1)
                : EnumSet.of(Kind.LIMIT, Kind.INSIDE_LIMIT);
        String rule = asked == Kind.INSIDE_LIMIT ? "7.31P(a)(3)(C)" : asked.rule();
        Refusal.unlessOffered(offered.contains(asked), rule, "An order of type " + asked.word() + " cannot be " + time);
        return time.equals(ROUTABLE_IOC) || asked == Kind.MPL || asked == Kind.RETAIL_1 ? asked : Kind.LIMIT_IOC;
    }
}
