package montage.matcher.engine;

import static java.util.Objects.requireNonNull;

import montage.matcher.book.Order;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.event.Moment;
import montage.matcher.order.Cause;
import montage.matcher.order.Child;
import montage.matcher.order.Route;
import montage.matcher.rulebook.Arrival;

/** Books what the router's children bring back. */
final class Returns implements Routing.Parents {
    private final Ledger ledger;
    private final Entry entry;

    private final Requests requests;
    private final Repricing repricing;

    Returns(Ledger ledger, Entry entry, Requests requests, Repricing repricing) {
        this.ledger = ledger;
        this.entry = entry;

        this.requests = requests;
        this.repricing = repricing;
    }

    @Override
    public void fill(Child child, int quantity, long price) {
        Order order = unroute(child, quantity);
        order.fill(quantity, price);
        Moment at = order.market().moment();
        ledger.publish(order, new Event.FilledAway(at, order.state(), child, ledger.nextMatchId(), quantity, price));
        ledger.refuseIfTooLate(order);
        carryOn(order);
    }

    @Override
    public void giveBack(Child child, int quantity, String text, boolean recalled) {
        Order order = unroute(child, quantity);
        ledger.publish(order, new Event.Returned(order.market().moment(), order.state(), child, quantity, text));
        if (child.directed() != null && !recalled && order.ending() == null) {
            order.endOnReturn(ledger.reason(Cause.RETURNED));
        }
        carryOn(order);
    }

    @Override
    public void dispute(Command.Away report, String problem) {
        ledger.publish(new Event.Disputed(ledger.clock().now(), report, problem));
    }

    private Order unroute(Child child, int quantity) {
        Order order = requireNonNull(ledger.order(child.orderId()), "an order stays open while it has a child out");
        order.unroute(quantity);
        return order;
    }

    private void carryOn(Order order) {
        Route route = ledger.type(order).route(order);
        if (order.routed() == 0) {
            requests.resume(order);
        } else if (order.loose() > 0 && order.pending() == null && route != null && !route.holdsRest()) {
            entry.begin(order, Arrival.Occasion.RETURNED);
        }
        repricing.settle(order.market(), false);
    }
}
