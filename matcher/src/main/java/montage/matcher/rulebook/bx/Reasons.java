package montage.matcher.rulebook.bx;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;

/** BX's rule numbers for what the shared mechanisms decide. */
final class Reasons {
    private static final Map<Cause, Reason> ALL = new EnumMap<>(Cause.class);

    static {
        add(Cause.UNKNOWN_SYMBOL, "4701(b)", "The symbol does not trade here");
        add(Cause.CLOSED, "4756(a)(3)", "The system is closed");
        add(Cause.HALTED, "4120", "Trading in the symbol is halted");
        add(Cause.TOO_LATE, "4756(a)(3)", "Too late: the order is no longer open");
        add(Cause.REQUEST_PENDING, "4758", "An earlier request is waiting for routed shares");
        add(Cause.REQUESTED, "4703(a)", "Cancelled on request");
        add(Cause.NOT_ACTIVE, "4703(a)", "Held until its time in force is active");
        add(Cause.IMMEDIATE, "4703(a)(1)", "Immediate or cancel: the rest could not trade at once");
        add(Cause.EXPIRED, "4703(a)", "Its time in force has ended");
        add(Cause.TRADE_THROUGH, "611(a)", "The trade would go through a protected quote");
        add(Cause.BAND, "4120(a)(13)", "Its price is beyond a price band");
        add(Cause.SHORT_SALE, "4763", "A restricted short sale must stay above the national best bid");
        add(Cause.NO_PRICE, "4703(c)", "No valid price is left at which it could rest");
        add(Cause.MINIMUM, "4703(e)", "The minimum quantity is not met");
        add(Cause.REPLENISHED, "4703(h)", "The display is replenished from reserve");
        add(Cause.SELF_TRADE, "4757(a)(3)", "It would trade with an order of the same firm");
        add(Cause.UPDATE_LIMIT, "4702(a), 4703(d)", "It has been repriced as often as the rules allow");
        add(Cause.CORPORATE_ACTION, "4761(b)", "The security has a corporate action today");
        add(Cause.ROUTED, "4758", "Routed to a protected quote");
    }

    private Reasons() {}

    static Reason of(Cause cause) {
        return requireNonNull(ALL.get(cause), cause.name());
    }

    private static void add(Cause cause, String rule, String text) {
        ALL.put(cause, new Reason(cause, rule, text));
    }
}
