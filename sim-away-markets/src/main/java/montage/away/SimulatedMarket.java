package montage.away;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import montage.fix.FixEngine;
import montage.matcher.Rulebooks;
import montage.matcher.book.BookView;
import montage.matcher.command.Command;
import montage.matcher.engine.Matcher;
import montage.matcher.engine.Routing;
import montage.matcher.event.Event;
import montage.matcher.market.Quote;
import montage.matcher.market.Side;
import montage.matcher.order.Marking;
import montage.matcher.order.Origin;
import montage.matcher.order.Terms;
import montage.matcher.order.TermsBuilder;
import montage.matcher.state.MemoryState;
import montage.matcher.time.MarketTime;

/** One away market: a real book behind an order port and a feed. It is always open, and its book is not stored. */
final class SimulatedMarket {
    /** Any moment in regular hours will do, since this clock never moves. */
    private static final long MID_MORNING = MarketTime.of(LocalDate.of(2016, 10, 3), LocalTime.of(10, 0));

    private final String name;
    private final Matcher matcher = new Matcher(Rulebooks.named("bx"), Routing.NONE, new MemoryState());
    private final OrderPort port;
    private final Publisher publisher;
    private final Consumer<Command.AwayQuote> consolidator;

    /** {@code consolidator} hears of each new quote, and passes it to the other markets. */
    SimulatedMarket(String name, AwayPlan plan, FixEngine engine, Consumer<Command.AwayQuote> consolidator) {
        this.name = name;
        this.consolidator = consolidator;
        matcher.apply(new Command.Tick(MID_MORNING));
        plan.stocks().forEach(stock -> matcher.apply(new Command.Define(stock.security())));
        publisher = new Publisher(engine, name, plan.venue(), matcher.symbols());
        port = new OrderPort(engine, name, plan.venue(), this::execute);
    }

    BookView book(String symbol) {
        return matcher.book(symbol).orElseThrow();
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

    /** Applies a command and publishes its trades. A new quote waits for {@link #requote}. */
    List<Event> apply(Command command) {
        List<Event> events = matcher.apply(command);
        for (Event event : events) {
            if (event instanceof Event.Traded trade) {
                publisher.publish(
                        new Command.Sale(trade.maker().terms().symbol(), name, trade.price(), trade.quantity()));
            }
        }
        return events;
    }

    void requote(String symbol) {
        BookView book = book(symbol);
        Command.AwayQuote quote = new Command.AwayQuote(symbol, name, top(book, Side.BUY), top(book, Side.SELL));
        if (!quote.equals(publisher.quote(symbol))) {
            publisher.publish(quote);
            consolidator.accept(quote);
        }
    }

    private void execute(AwayOrder received) {
        AwayOrder order = received;
        Terms terms = order(order.symbol(), order.marking(), order.quantity(), order.price())
                .timeInForce("ioc")
                .iso(order.iso())
                .build();
        for (Event event : apply(new Command.Enter(terms))) {
            if (event instanceof Event.Rejected rejected) {
                port.reject(order, rejected.reason().text());
                return;
            }
            if (event instanceof Event.Traded trade && trade.taker().terms().equals(terms)) {
                order = port.fill(order, trade.quantity(), trade.price());
            }
        }
        if (order.left() > 0) {
            port.cancel(order, "No more shares at that price");
        }
        requote(order.symbol());
    }

    /** The best price at which displayed shares add up to a round lot, and the round lots there. */
    private static Quote top(BookView book, Side side) {
        int lot = book.market().security().roundLot();
        SortedMap<Long, Integer> shown = new TreeMap<>(Comparator.comparingLong(price -> side.lead(0, price)));
        book.side(side).forEach(row -> shown.merge(row.display(), row.quantity(), Integer::sum));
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
