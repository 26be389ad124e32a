package montage.matcher.engine;

import java.util.List;
import java.util.Optional;
import montage.matcher.book.BookView;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.OrderView;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.market.Conditions;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.OrderState;
import montage.matcher.rulebook.Rulebook;
import montage.matcher.state.StateReader;
import montage.matcher.state.StateWriter;
import montage.matcher.time.MarketClock;
import montage.matcher.time.Phase;

/**
 * The exchange itself: commands in, events out. It is deterministic and belongs to one thread. It does no I/O and reads
 * no clock; time arrives as a command.
 */
public final class Matcher {

    private final Ledger ledger;
    private final Routing routing;
    private final Entry entry;
    private final Repricing repricing;
    private final Requests requests;
    private final Returns returns;
    private final Timetable timetable;

    /** Starts from recorded state, which is empty for a new venue. */
    public Matcher(Rulebook rulebook, Routing routing, StateReader state) {
        this.routing = routing;
        ledger = new Ledger(rulebook, state);
        Closing closing = new Closing(ledger);
        Matching matching = new Matching(ledger, closing);
        entry = new Entry(ledger, matching, closing, routing);
        repricing = new Repricing(ledger, matching, entry, closing);
        requests = new Requests(ledger, entry, closing);
        returns = new Returns(ledger, requests, repricing);
        timetable = new Timetable(ledger, entry, closing, repricing);
    }

    /** Applies one command in full, repricing included, and says what happened. */
    public List<Event> apply(Command command) {
        if (command instanceof Command.Enter enter) {
            entry.accept(enter.terms());
            Market market = ledger.market(enter.terms().symbol());
            if (market != null) {
                repricing.settle(market, false);
            }
        } else if (command instanceof Command.Request request) {
            request(request);
        } else if (command instanceof Command.MarketData news) {
            observe(news);
        } else if (command instanceof Command.Tick tick) {
            timetable.advanceTo(tick.time());
        } else if (command instanceof Command.Away news) {
            routing.apply(news, returns);
        } else if (command instanceof Command.Define define) {
            repricing.settle(ledger.define(define.security()), true);
        } else if (command instanceof Command.Register register) {
            ledger.register(register.firm());
        }
        return ledger.takeEvents();
    }

    /** Writes the new state of everything that has changed since the last call. */
    public void save(StateWriter state) {
        ledger.save(state);
        routing.save(state);
    }

    public long now() {
        return ledger.clock().now();
    }

    public Phase phase() {
        return ledger.clock().phase();
    }

    /** The next time at which a {@link Command.Tick} would make something happen. */
    public long nextDeadline() {
        return timetable.nextDeadline();
    }

    public List<String> symbols() {
        return ledger.markets().stream()
                .map(market -> market.security().symbol())
                .toList();
    }

    /** An open order. The matcher forgets an order when it closes. */
    public Optional<OrderView> order(long id) {
        return Optional.ofNullable(ledger.order(id))
                .map(order -> OrderView.of(order, ledger.type(order).discretion(order)));
    }

    /** The order that is first in line on one side of a book. */
    public Optional<OrderState> first(String symbol, Side side) {
        return Optional.ofNullable(ledger.market(symbol))
                .map(market -> market.book().side(side).first())
                .map(slice -> slice.order().state());
    }

    /** Every open order, oldest timestamp first. */
    public List<OrderState> openOrders() {
        return ledger.orders(order -> true).stream().map(Order::state).toList();
    }

    public Optional<BookView> book(String symbol) {
        return Optional.ofNullable(ledger.market(symbol)).map(BookView::of);
    }

    private void request(Command.Request request) {
        Order order = ledger.order(request.orderId());
        if (order == null) {
            requests.refuse(request, ledger.reason(Cause.TOO_LATE));
        } else {
            requests.receive(request, order);
            repricing.settle(order.market(), false);
        }
    }

    /** Feeds carry symbols that the venue does not trade, and those are passed over. */
    private void observe(Command.MarketData news) {
        Market market = ledger.market(news.symbol());
        if (market == null) {
            return;
        }
        boolean wasHalted = market.conditions().halted();
        if (news instanceof Command.AwayQuote quote) {
            long stamp = ledger.clock().stamp();
            market.away(Side.BUY).update(quote.market(), quote.bid(), stamp);
            market.away(Side.SELL).update(quote.market(), quote.offer(), stamp);
        }
        ledger.set(market, conditionsAfter(news, market));
        repricing.settle(market, true);
        if (wasHalted && !market.conditions().halted()) {
            timetable.release(order -> order.market() == market);
        }
    }

    private Conditions conditionsAfter(Command.MarketData news, Market market) {
        Conditions conditions = market.conditions();
        MarketClock clock = ledger.clock();
        if (news instanceof Command.Sale sale && sale.size() >= market.roundLot()) {
            return conditions.withSale(sale.price(), clock.stamp());
        }
        if (news instanceof Command.Bands bands) {
            return conditions.withBands(bands.lower(), bands.upper());
        }
        if (news instanceof Command.ShortSaleRestriction restriction) {
            // Rule 201(b)(1)(ii): it holds for the rest of the day and all of the next.
            return conditions.withShortSalesRestrictedUntil(
                    restriction.on() ? clock.dayAfter().systemClose() : 0);
        }
        return news instanceof Command.Halt halt ? conditions.withHalt(halt.on()) : conditions;
    }
}
