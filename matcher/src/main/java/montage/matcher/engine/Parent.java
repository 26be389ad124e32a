package montage.matcher.engine;

import java.util.List;
import montage.matcher.book.Order;
import montage.matcher.event.Event;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Child;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;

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

    public long now() {
        return ledger.clock().now();
    }

    /** Shares not yet traded or sent. */
    public int unsent() {
        return arrival.order().loose();
    }

    /** The protected quotes that the order could trade with, within the bands and Rule 201, in no set order. */
    public List<ProtectedQuote> marketableQuotes() {
        Side side = arrival.side();
        return arrival.market().away(side.opposite()).quotes().stream()
                .filter(quote -> side.locksOrCrosses(arrival.limit(), quote.price()))
                .toList();
    }

    /** Takes this venue's liquidity up to a price, under Rule 611(b)(6): every better away quote has been swept. */
    public void takeBookBehindSweep(long price) {
        arrival.setSwept(true);
        matching.take(arrival, price);
        arrival.setSwept(false);
    }

    /** Whether the order has been routed to this quote since its price or size last changed. */
    public boolean hasVisited(ProtectedQuote quote) {
        return arrival.order().hasVisited(quote);
    }

    public void send(Child child, ProtectedQuote quote) {
        Order order = arrival.order();
        order.route(child.quantity(), quote);
        ledger.publish(
                order, new Event.Routed(order.market().moment(), order.state(), child, ledger.reason(Cause.ROUTED)));
    }
}
