package montage.matcher.engine;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.event.Event;
import montage.matcher.market.Conditions;
import montage.matcher.market.CorporateAction;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Amendment;
import montage.matcher.rulebook.Refusal;
import montage.matcher.time.MarketClock;
import montage.matcher.time.Phase;
import montage.matcher.time.TradingCalendar;

/** Moves the clock, and does at each moment what is due then: expiry, changes of phase and corporate actions. */
final class Timetable {
    private final Ledger ledger;
    private final Entry entry;
    private final Closing closing;
    private final Repricing repricing;

    Timetable(Ledger ledger, Entry entry, Closing closing, Repricing repricing) {
        this.ledger = ledger;
        this.entry = entry;
        this.closing = closing;
        this.repricing = repricing;
    }

    long nextDeadline() {
        return Math.min(ledger.clock().nextBoundary(), ledger.nextTimer());
    }

    /** Time never runs backwards: an earlier time is ignored. */
    void advanceTo(long time) {
        MarketClock clock = ledger.clock();
        while (clock.now() > 0 && nextDeadline() <= time) {
            if (clock.nextBoundary() <= ledger.nextTimer()) {
                crossBoundary();
            } else {
                clock.set(Math.max(clock.now(), ledger.nextTimer()));
                expireTimers();
            }
        }
        clock.set(Math.max(clock.now(), time));
    }

    /** Sends in, oldest first, the orders that were waiting off the book and may now trade. */
    void release(Predicate<Order> among) {
        for (Order order : ledger.orders(among.and(this::isReadyToEnter))) {
            entry.begin(order, Entry.Occasion.RENEWED);
            repricing.settle(order.market(), false);
        }
    }

    private boolean isReadyToEnter(Order order) {
        return order.resting() == 0
                && order.routed() == 0
                && order.market().isTrading()
                && order.handling().lifetime().isActive(ledger.clock());
    }

    /** All orders that end at one moment go before any book is repriced. */
    private void expireTimers() {
        Set<Market> markets = new LinkedHashSet<>();
        while (ledger.nextTimer() <= ledger.clock().now()) {
            Order order = ledger.fireTimer();
            closing.close(order, Cause.EXPIRED);
            markets.add(order.market());
        }
        markets.forEach(market -> repricing.settle(market, false));
    }

    private void crossBoundary() {
        MarketClock clock = ledger.clock();
        Phase before = clock.phase();
        clock.set(clock.nextBoundary());
        long now = clock.now();
        for (Order order : ledger.orders(each -> each.handling().lifetime().expiresAt() <= now)) {
            closing.close(order, Cause.EXPIRED);
        }
        for (Order order : ledger.orders(
                each -> each.resting() > 0 && !each.handling().lifetime().isActive(clock))) {
            entry.hold(order, Cause.NOT_ACTIVE);
        }
        if (clock.phase() != before) {
            ledger.publish(new Event.PhaseChanged(now, clock.phase()));
            ledger.markets().forEach(market -> leave(before, market));
        }
        ledger.markets().forEach(market -> repricing.settle(market, true));
        release(order -> true);
    }

    private void leave(Phase phase, Market market) {
        Conditions conditions = market.conditions();
        if (phase == Phase.MARKET && conditions.lastSale() != Price.NONE) {
            ledger.set(market, conditions.withClose(conditions.lastSale()));
        } else if (phase == Phase.POST_MARKET) {
            ledger.set(market, conditions.nextDay());
        } else if (phase == Phase.CLOSED) {
            TradingCalendar calendar = ledger.rulebook().hours().calendar();
            for (CorporateAction action : market.security().corporateActions()) {
                if (calendar.onOrAfter(action.exDate())
                        .equals(ledger.clock().day().date())) {
                    apply(action, market);
                }
            }
        }
    }

    private void apply(CorporateAction action, Market market) {
        ledger.set(market, market.conditions().withClose(action.adjust(market.previousClose())));
        for (Order order : ledger.orders(each -> each.market() == market)) {
            try {
                if (order.routed() > 0) {
                    throw new Refusal(ledger.reason(Cause.CORPORATE_ACTION));
                }
                Amendment carried = ledger.rulebook().carry(order, action);
                if (!carried.terms().equals(order.terms())) {
                    ledger.restate(order, carried.terms(), carried.handling());
                    Reason reason = ledger.reason(Cause.CORPORATE_ACTION);
                    ledger.publish(order, new Event.Restated(market.moment(), order.state(), reason));
                }
            } catch (Refusal refusal) {
                closing.close(order, refusal.reason());
            }
        }
    }
}
