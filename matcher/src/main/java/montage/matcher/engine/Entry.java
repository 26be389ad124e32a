package montage.matcher.engine;

import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.event.Event;
import montage.matcher.event.Moment;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Handling;
import montage.matcher.order.Lifetime;
import montage.matcher.order.Marking;
import montage.matcher.order.OrderState;
import montage.matcher.order.Reason;
import montage.matcher.order.Status;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.OrderType;
import montage.matcher.rulebook.Refusal;

/** Carries an order's loose shares through the venue: take from the book, route, then rest or cancel. */
final class Entry {
    private final Ledger ledger;
    private final Matching matching;
    private final Closing closing;
    private final Routing routing;

    /** Why the shares are coming in, which decides what they may do. */
    enum Occasion {
        /** Straight from the member, so that an ISO mark still holds. */
        SENT,
        /** As if new, but later. */
        RENEWED,
        /** Repriced, replenished or back from routing. They do not route again. */
        RETURNED
    }

    Entry(Ledger ledger, Matching matching, Closing closing, Routing routing) {
        this.ledger = ledger;
        this.matching = matching;
        this.closing = closing;
        this.routing = routing;
    }

    void accept(Terms terms) {
        long id = ledger.nextOrderId();
        Market market = ledger.market(terms.symbol());
        if (market == null) {
            reject(
                    id,
                    terms,
                    new Moment(ledger.clock().now(), Price.NONE, Price.NONE),
                    ledger.reason(Cause.UNKNOWN_SYMBOL));
            return;
        }
        try {
            Handling handling = ledger.rulebook().admit(terms, market);
            Order order = new Order(id, market, terms, handling);
            ledger.add(order);
            ledger.publish(order, new Event.Accepted(market.moment(), order.state(), handling.note()));
            begin(order, Occasion.SENT);
        } catch (Refusal refusal) {
            reject(id, terms, market.moment(), refusal.reason());
        }
    }

    /** Works an order that is wholly off the book, or holds it there if it may not trade yet. */
    void begin(Order order, Occasion occasion) {
        Lifetime lifetime = order.handling().lifetime();
        boolean active = lifetime.isActive(ledger.clock());
        if (active && order.market().isTrading()) {
            work(order, occasion, displaySize(order));
        } else if (lifetime.immediate()) {
            closing.close(order, active ? Cause.HALTED : Cause.CLOSED);
        } else {
            hold(order, active ? Cause.HALTED : Cause.NOT_ACTIVE);
        }
    }

    void hold(Order order, Cause cause) {
        order.market().book().withdraw(order);
        ledger.publish(order, new Event.Held(order.market().moment(), order.state(), ledger.reason(cause)));
    }

    /** Works the loose shares. Of those that come to rest, up to {@code front} go in front and the rest in reserve. */
    void work(Order order, Occasion occasion, int front) {
        OrderType type = ledger.type(order);
        try {
            Arrival arrival = new Arrival(
                    order,
                    type.price(order),
                    occasion == Occasion.SENT && order.terms().iso());
            matching.take(arrival, type.reach(arrival));
            if (occasion != Occasion.RETURNED && order.terms().route() != null && order.loose() > 0) {
                routing.route(new Parent(arrival, ledger, matching));
            }
            if (order.loose() == 0 || order.routed() > 0) {
                return;
            }
            if (order.handling().lifetime().immediate()) {
                closing.close(order, Cause.IMMEDIATE);
                return;
            }
            if (order.resting() == 0) {
                order.restamp();
            }
            post(arrival, type, Math.min(front, order.loose()), false);
            post(arrival, type.reserve(), order.loose(), true);
        } catch (Refusal refusal) {
            closing.close(order, refusal.reason());
        }
    }

    /** Tops up from reserve a display that has fallen below a round lot. */
    void replenish(Order order) {
        if (order.reserveSlice() == null || order.front() >= order.market().roundLot()) {
            return;
        }
        int shares = Math.min(displaySize(order), order.resting() - order.front());
        order.market().book().trim(order, shares);
        ledger.publish(
                order, new Event.Reentered(order.market().moment(), order.state(), ledger.reason(Cause.REPLENISHED)));
        work(order, Occasion.RETURNED, shares);
    }

    private int displaySize(Order order) {
        return order.handling().show() > 0 ? ledger.rulebook().displaySize(order, ledger.dice()) : order.open();
    }

    private void post(Arrival arrival, OrderType type, int shares, boolean reserve) throws Refusal {
        if (shares == 0) {
            return;
        }
        Order order = arrival.order();
        Market market = order.market();
        Placement placement = type.place(arrival);
        if (placement.ranked() <= 0 || placement.display() < 0) {
            throw new Refusal(ledger.reason(Cause.NO_PRICE));
        }
        Moment at = market.moment();
        boolean aboveBid = order.terms().marking() == Marking.SHORT && placement.display() > at.bid();
        ledger.rest(new Slice(
                order, new Slice.Image(shares, placement, ledger.clock().stamp(), reserve, aboveBid)));
        ledger.publish(
                order,
                new Event.Posted(
                        at, order.state(), shares, placement.ranked(), placement.display(), placement.reason()));
        if (arrival.isIso() && placement.isDisplayed()) {
            market.away(order.side().opposite()).sweep(placement.display());
            ledger.touch(market);
        }
    }

    private void reject(long id, Terms terms, Moment at, Reason reason) {
        ledger.publish(new Event.Rejected(at, new OrderState(id, terms, Status.REJECTED, 0, 0, 0, 0), reason));
    }
}
