package montage.matcher.engine;

import java.util.List;
import java.util.Optional;
import montage.matcher.book.BookView;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.OrderView;
import montage.matcher.book.SymbolStatus;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.OrderState;
import montage.matcher.rulebook.Rulebook;
import montage.matcher.state.StateReader;
import montage.matcher.state.StateWriter;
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
    private final Crosses crosses;
    private final News news;

    /** Starts from recorded state, which is empty for a new venue. */
    public Matcher(Rulebook rulebook, Routing routing, StateReader state) {
        this.routing = routing;
        ledger = new Ledger(rulebook, state);
        Closing closing = new Closing(ledger, routing);
        Trades trades = new Trades(ledger);
        Posting posting = new Posting(ledger);
        Matching matching = new Matching(ledger, closing, trades);
        Dispatch dispatch = new Dispatch(ledger, matching, closing, routing);
        entry = new Entry(ledger, dispatch, posting, closing);
        crosses = new Crosses(ledger, entry, dispatch, trades, closing);
        repricing = new Repricing(ledger, matching, trades, entry, dispatch, closing);
        requests = new Requests(ledger, entry, posting, closing);
        Auctions auctions = new Auctions(ledger, trades, closing);
        timetable = new Timetable(ledger, entry, dispatch, closing, repricing, auctions, requests);
        news = new News(ledger, closing, timetable, routing);
        returns = new Returns(ledger, entry, requests, repricing, news);
    }

    /** Applies one command in full, repricing included, and says what happened. */
    public List<Event> apply(Command command) {
        if (command instanceof Command.Enter enter) {
            entry.accept(enter.terms());
            settle(enter.terms().symbol());
        } else if (command instanceof Command.Cross cross) {
            crosses.accept(cross);
            settle(cross.buy().symbol());
        } else if (command instanceof Command.Request request) {
            request(request);
        } else if (command instanceof Command.MarketData data) {
            news.observe(data);
        } else if (command instanceof Command.Tick tick) {
            timetable.advanceTo(tick.time());
            routing.advance(returns);
        } else if (command instanceof Command.Restart restart) {
            routing.restart(Math.max(now(), restart.time()), returns);
        } else if (command instanceof Command.FeedLost lost) {
            news.dropQuotes(lost.market());
        } else if (command instanceof Command.Away report) {
            routing.apply(report, returns);
        } else if (command instanceof Command.Define define) {
            repricing.settle(ledger.define(define.security()), true);
        } else if (command instanceof Command.Register register) {
            ledger.register(register.firm());
            ledger.markets().forEach(ledger::signal);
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
        return Math.min(timetable.nextDeadline(), routing.nextDeadline());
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
        return Optional.ofNullable(ledger.market(symbol)).map(market -> BookView.of(market, status(market)));
    }

    public Optional<SymbolStatus> status(String symbol) {
        return Optional.ofNullable(ledger.market(symbol)).map(this::status);
    }

    /** Whether the listing market has halted a symbol. It may have resumed while this venue has yet to re-open. */
    public boolean isHalted(String symbol) {
        Market market = ledger.market(symbol);
        return market != null && market.conditions().halted();
    }

    private SymbolStatus status(Market market) {
        return SymbolStatus.of(market, ledger.rulebook().auctioneer().indication(market));
    }

    private void settle(String symbol) {
        Market market = ledger.market(symbol);
        if (market != null) {
            repricing.settle(market, false);
        }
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
}
