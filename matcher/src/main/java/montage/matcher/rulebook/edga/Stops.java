package montage.matcher.rulebook.edga;

import montage.matcher.book.Order;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import org.jspecify.annotations.Nullable;

/** Rules 11.8(a)(1) and (b)(1): an order with a Stop Price is dormant until a consolidated sale reaches that price. */
final class Stops {
    private static final Reason DORMANT =
            new Reason(Cause.STOP, "11.8(a)(1), 11.8(b)(1)", "It waits for a sale at its Stop Price");

    private Stops() {}

    static long price(Terms terms) {
        return Instruction.STOP.isOn(terms) ? Price.parse(terms.option("stop")) : Price.NONE;
    }

    static @Nullable Reason waits(Order order) {
        boolean dormant = Instruction.STOP.isOn(order.terms())
                && order.receipt().started() == null
                && !order.market().recent().hasSaleReaching(order.side(), price(order.terms()));
        return dormant ? DORMANT : null;
    }
}
