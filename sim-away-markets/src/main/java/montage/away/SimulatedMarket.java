package montage.away;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import montage.fix.FixEngine;
import montage.matcher.Rulebooks;
import montage.matcher.book.BookView;
import montage.matcher.command.Command;
import montage.matcher.engine.Matcher;
import montage.matcher.engine.Routing;
import montage.matcher.event.Event;
import montage.matcher.market.Price;
import montage.matcher.market.Quote;
import montage.matcher.market.Side;
import montage.matcher.order.Child;
import montage.matcher.order.Marking;
import montage.matcher.order.Origin;
import montage.matcher.order.Peg;
import montage.matcher.order.Terms;
import montage.matcher.order.TermsBuilder;
import montage.matcher.rulebook.Rulebook;
import montage.matcher.state.MemoryState;
import montage.matcher.time.MarketTime;
import montage.matcher.time.TradingDay;
import montage.sequencer.Sequencer;

/**
 * One away market: a real book behind an order port and a feed. It trades at all hours. It holds no auction: an order
 * for the open or the close waits until then, and takes what the book has.
 */
final class SimulatedMarket implements OrderPort.Handler {
    /** Any moment in regular hours will do, since the book's own clock never moves. */
    private static final long MID_MORNING = MarketTime.of(LocalDate.of(2016, 10, 3), LocalTime.of(10, 0));

    private static final Rulebook RULES = Rulebooks.named("bx");

    /** The session name of the venue's orders, whose client ids are the children's numbers. */
    private static final String VENUE = "venue";

    private final String name;
    private final Matcher matcher = new Matcher(RULES, Routing.NONE, new MemoryState());
    private final OrderPort port;
    private final Publisher publisher;
    private final Consumer<Command.AwayQuote> consolidator;
    private final LongSupplier clock;

    /** {@code consolidator} hears of each new quote, and passes it to the other markets. */
    SimulatedMarket(
            String name,
            AwayPlan plan,
            Sequencer sequencer,
            FixEngine engine,
            LongSupplier clock,
            Consumer<Command.AwayQuote> consolidator) {
        this.name = name;
        this.clock = clock;
        this.consolidator = consolidator;
        matcher.apply(new Command.Tick(MID_MORNING));
        plan.stocks().forEach(stock -> matcher.apply(new Command.Define(stock.security())));
        publisher = new Publisher(engine, name, plan.venue(), matcher.symbols());
        port = new OrderPort(sequencer, engine, name, plan.venue(), this);
    }

    /** After a restart, puts back the venue's orders that were resting. */
    void recover() {
        port.open().stream().filter(order -> order.dueAt() == 0).forEach(this::execute);
    }

    /** The simulated traders' own orders on one side. */
    List<BookView.Row> flow(String symbol, Side side) {
        return matcher.book(symbol).orElseThrow().side(side).stream()
                .filter(row -> !row.origin().session().equals(VENUE))
                .toList();
    }

    /** Hears a quote, so as not to trade through it. */
    void observe(Command.AwayQuote quote) {
        if (!quote.market().equals(name)) {
            apply(quote);
        }
    }

    TermsBuilder order(String symbol, Marking marking, int quantity, long price) {
        return Terms.of(new Origin(name, name, "", null), symbol, marking, quantity)
                .limit(price);
    }

    /** Applies a command, publishes its trades and reports to the venue. A new quote waits for {@link #requote}. */
    void apply(Command command) {
        for (Event event : matcher.apply(command)) {
            if (event instanceof Event.Traded trade) {
                publisher.publish(
                        new Command.Sale(trade.maker().terms().symbol(), name, trade.price(), trade.quantity()));
            }
            event.orders().stream()
                    .map(order -> order.terms().origin())
                    .filter(origin -> origin.session().equals(VENUE))
                    .forEach(origin -> report(event, Long.parseLong(origin.clientId())));
        }
    }

    void requote(String symbol) {
        matcher.book(symbol).ifPresent(book -> {
            Command.AwayQuote quote = new Command.AwayQuote(symbol, name, top(book, Side.BUY), top(book, Side.SELL));
            if (!quote.equals(publisher.quote(symbol))) {
                publisher.publish(quote);
                consolidator.accept(quote);
            }
        });
    }

    /** Executes the orders whose opening or closing has come. */
    void poll() {
        port.open().stream()
                .filter(order -> order.dueAt() != 0 && order.dueAt() <= clock.getAsLong())
                .forEach(this::execute);
    }

    @Override
    public void enter(AwayOrder order) {
        Child.Stay stay = order.child().stay();
        if (stay == Child.Stay.IMMEDIATE || stay == Child.Stay.DAY) {
            execute(order);
            return;
        }
        TradingDay day = RULES.hours().dayAt(clock.getAsLong());
        long dueAt = stay == Child.Stay.OPENING ? day.marketOpen() : day.marketClose();
        if (dueAt > clock.getAsLong()) {
            port.keep(order.waitingUntil(dueAt));
        } else {
            port.reject(order.child().id(), "It is too late for that today");
        }
    }

    @Override
    public void recall(AwayOrder order) {
        Origin origin = origin(order);
        matcher.openOrders().stream()
                .filter(each -> each.terms().origin().equals(origin))
                .findFirst()
                .ifPresentOrElse(
                        resting -> apply(new Command.Cancel(resting.id(), "")),
                        () -> port.cancel(order.child().id(), "Cancelled on request"));
        requote(order.symbol());
    }

    private void execute(AwayOrder order) {
        Child child = order.child();
        boolean rests = child.stay() == Child.Stay.DAY && child.price() != Price.NONE;
        Terms terms = Terms.of(origin(order), order.symbol(), order.marking(), order.left())
                .limit(child.price())
                .peg(child.price() == Price.NONE ? Peg.Reference.MARKET : null)
                .timeInForce(rests ? "day" : "ioc")
                .show(child.directed() == null ? 0 : child.directed().show())
                .iso(child.iso())
                .build();
        apply(new Command.Enter(terms));
        requote(order.symbol());
    }

    private void report(Event event, long id) {
        if (event instanceof Event.Traded trade) {
            port.fill(id, trade.quantity(), trade.price());
        } else if (event instanceof Event.Closed closed) {
            port.cancel(id, closed.reason().text());
        } else if (event instanceof Event.Rejected rejected) {
            port.reject(id, rejected.reason().text());
        }
    }

    private static Origin origin(AwayOrder order) {
        return new Origin(VENUE, VENUE, Long.toString(order.child().id()), null);
    }

    /** The best price at which displayed shares add up to a round lot, and the round lots there. */
    private static Quote top(BookView book, Side side) {
        int lot = book.market().security().roundLot();
        SortedMap<Long, Integer> shown = new TreeMap<>(Comparator.comparingLong(price -> side.lead(0, price)));
        book.side(side).stream()
                .filter(row -> row.display() != Price.NONE)
                .forEach(row -> shown.merge(row.display(), row.quantity(), Integer::sum));
        int shares = 0;
        for (Map.Entry<Long, Integer> level : shown.entrySet()) {
            shares += level.getValue();
            if (shares >= lot) {
                return new Quote(level.getKey(), shares / lot * lot);
            }
        }
        return Quote.EMPTY;
    }
}
