package montage.matcher.engine;

import java.util.List;
import montage.matcher.book.Order;
import montage.matcher.event.Event;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Security;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Child;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import org.jspecify.annotations.Nullable;

/** A member's order in the router's hands. Valid only during {@link Routing#route}. */
public final class Parent {
    private final Arrival arrival;
    private final Ledger ledger;
    private final Matching matching;

    Parent(Arrival arrival, Ledger ledger, Matching matching) {
        this.arrival = arrival;
        this.ledger = ledger;
        this.matching = matching;
    }

    public long id() {
        return arrival.order().id();
    }

    public Terms terms() {
        return arrival.terms();
    }

    public Security security() {
        return arrival.market().security();
    }

    public long now() {
        return ledger.clock().now();
    }

    /** The most aggressive price at which it may trade, within the bands and Rule 201. */
    public long limit() {
        return arrival.limit();
    }

    /** Shares not yet traded or sent. */
    public int unsent() {
        return arrival.size();
    }

    /** The protected quotes within {@link #limit}, in no set order. */
    public List<ProtectedQuote> marketableQuotes() {
        Side side = arrival.side();
        return arrival.market().away(side.opposite()).quotes().stream()
                .filter(quote -> side.locksOrCrosses(arrival.limit(), quote.price()))
                .toList();
    }

    /** Whether the order has been routed to this quote since its price or size last changed. */
    public boolean hasVisited(ProtectedQuote quote) {
        return arrival.order().hasVisited(quote);
    }

    /** Call this just before the first child: some resting orders trade only with an order that would route. */
    public void takeLastResort() {
        matching.takeBeforeRouting(arrival);
    }

    /** Takes this venue's liquidity up to a price, under Rule 611(b)(6): every better away quote has been swept. */
    public void takeBookBehindSweep(long price) {
        arrival.setSwept(true);
        matching.take(arrival, price);
        arrival.setSwept(false);
    }

    /** {@code quote} is the one that the child is for, unless it is directed. */
    public void send(Child child, @Nullable ProtectedQuote quote) {
        Order order = arrival.order();
        order.market().book().trim(order, child.quantity() - order.loose());
        order.route(child.quantity(), quote);
        ledger.publish(
                order, new Event.Routed(order.market().moment(), order.state(), child, ledger.reason(Cause.ROUTED)));
    }
}
