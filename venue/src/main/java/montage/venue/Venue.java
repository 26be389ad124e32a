package montage.venue;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montage.acceptor.Gateway;
import montage.acceptor.Member;
import montage.acceptor.dialect.Dialect;
import montage.fix.FixEngine;
import montage.fix.FixSession;
import montage.fix.SessionView;
import montage.matcher.book.BookView;
import montage.matcher.book.Market;
import montage.matcher.command.Command;
import montage.matcher.engine.Counters;
import montage.matcher.event.Event;
import montage.matcher.market.Firm;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Quote;
import montage.matcher.order.Child;
import montage.matcher.order.OrderState;
import montage.matcher.time.MarketTime;
import montage.ops.BookReport;
import montage.ops.Observed;
import montage.ops.RlpReport;
import montage.ops.RouterDesk;
import montage.router.Router;
import montage.router.RouterView;
import montage.router.wire.AwayLinks;
import montage.sequencer.Exchange;
import montage.sequencer.Journal;
import montage.sequencer.Participant;
import montage.sequencer.Sequencer;
import montage.store.DataFolder;
import montage.store.H2Journal;
import montage.store.History;
import montage.store.OrderQuery;
import montage.store.OrderRow;
import org.jspecify.annotations.Nullable;

/** A running venue: members' sessions, the matcher, the router and the journal, all on one sequencer. */
public final class Venue implements Observed, AutoCloseable {
    private final Resources resources = new Resources();
    private final VenuePlan plan;
    private final LongSupplier clock;
    private final Sequencer sequencer;
    private final Exchange exchange;
    private final Gateway gateway;
    private final Router router;
    private final AwayLinks away;
    private final History history;
    private final InetSocketAddress fixAddress;
    private final CompletableFuture<Void> linked = new CompletableFuture<>();

    /** Recovers what the folder holds, brings it in line with the plan, and starts to trade. */
    public Venue(VenuePlan plan, DataFolder folder, LongFunction<LongSupplier> clocks) throws IOException {
        this.plan = plan;
        try {
            H2Journal journal = resources.add(new H2Journal(folder, plan.sync()));
            clock = clocks.apply(
                    journal.only(Counters.class).map(Counters::time).orElse(0L));
            sequencer = new Sequencer("venue", journal);
            router = new Router(plan.routing(), journal);
            exchange = new Exchange(sequencer, plan.rulebook(), router, clock);
            checkNothingIsStranded();
            history = resources.add(new History(folder, journal));
            FixEngine engine = resources.add(new FixEngine(sequencer));
            resources.add(sequencer);
            // Before any dialling, which could take this port's number. Nothing is read until the sequencer starts.
            fixAddress = engine.listen(plan.fixAddress());
            gateway = new Gateway(plan.compId(), Dialect.of(plan.rulebook().name()), sequencer, engine, exchange);
            plan.members().forEach(gateway::admit);
            away = new AwayLinks(plan.routing(), plan.addresses(), plan.compId(), sequencer, engine, exchange);
            exchange.restart();
            describeTo(exchange, journal);

            sequencer.join(new Participant() {
                @Override
                public void release() {
                    if (!linked.isDone() && away.isReady()) {
                        linked.complete(null);
                    }
                }
            });
            sequencer.start();
            resources.add(() -> engine.logOut("The venue is shutting down"));
        } catch (IOException | RuntimeException e) {
            resources.close();
            throw e;
        }
    }

    public InetSocketAddress fixAddress() {
        return fixAddress;
    }

    /** Completes once every away market can take an order and has sent its quotes. */
    public CompletableFuture<Void> linked() {
        return linked.copy();
    }

    /** Completes when the venue stops, and exceptionally if a failure stopped it. */
    public CompletableFuture<Object> stopped() {
        return CompletableFuture.anyOf(sequencer.stopped(), history.stopped());
    }

    /** Runs a query or a command on the sequencer's thread, and waits for its commit. */
    public <T> T ask(Function<Exchange, T> task) {
        return sequencer.ask(() -> task.apply(exchange));
    }

    /** Hears the events of each command from now on, on the sequencer's thread and before they are durable. */
    public void subscribe(Consumer<List<Event>> subscriber) {
        sequencer.perform(() -> exchange.subscribe(subscriber));
    }

    public RouterView routerView() {
        return sequencer.ask(router::view);
    }

    /** Whether a market's feed is up, and has sent its quotes. */
    public boolean isQuoting(String market) {
        return sequencer.ask(() -> away.isQuoting(market));
    }

    public RouterDesk desk() {
        return new RoutingDesk(sequencer, exchange, router, away, history);
    }

    /** Opens a session while the venue runs. It lasts until the venue stops. */
    public void admit(Member member) {
        sequencer.perform(() -> gateway.admit(member));
    }

    @Override
    public Health health() {
        String phase = BookReport.word(sequencer.ask(exchange.matcher()::phase));
        String time = MarketTime.local(clock.getAsLong())
                .format(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT));
        return new Health(plan.rulebook().name(), time, phase, history.lag());
    }

    @Override
    public List<Observed.Session> sessions() {
        return sequencer.ask(() -> {
            List<Observed.Session> rows = new ArrayList<>();
            gateway.sessions().forEach((member, session) -> rows.add(row(session, "member", member.firm())));
            away.orderSessions().forEach(session -> rows.add(row(session, "orders", null)));
            away.feedSessions().forEach(session -> rows.add(row(session, "quotes", null)));
            return rows;
        });
    }

    @Override
    public Optional<BookView> book(String symbol) {
        return sequencer.ask(() -> exchange.matcher().book(symbol));
    }

    @Override
    public List<OrderRow> orders(OrderQuery query) {
        return history.orders(query);
    }

    @Override
    public RlpReport rlpReport(@Nullable YearMonth asked) {
        long now = sequencer.ask(exchange::now);
        YearMonth month = requireNonNullElse(asked, YearMonth.from(MarketTime.date(now)));
        long from = MarketTime.of(month.minusMonths(RlpReport.MONTHS_OF_GRACE).atDay(1), LocalTime.MIDNIGHT);
        long to = MarketTime.of(month.plusMonths(1).atDay(1), LocalTime.MIDNIGHT);
        return RlpReport.of(month, history.signals(from, to), plan.rulebook().hours(), now);
    }

    @Override
    public void close() {
        resources.close();
    }

    /** Reports must have a session to go to, and children one to come back on. */
    private void checkNothingIsStranded() {
        Set<String> members = plan.members().stream().map(Member::compId).collect(Collectors.toSet());
        for (OrderState order : exchange.matcher().openOrders()) {
            String session = order.terms().origin().session();
            if (!members.contains(session)) {
                throw new UserError(
                        "the session " + session + " has open orders, so it must stay in the configuration");
            }
        }
        for (RouterView.OpenChild open : router.view().children()) {
            Child child = open.child();
            if (!isAwayMarket(child.market())) {
                throw new UserError("orders are out at " + child.market() + ", so it must stay in the configuration");
            }
        }
    }

    /** The plan has the last word on firms and symbols. A market that it no longer names has no quotes. */
    private void describeTo(Exchange target, Journal journal) {
        for (Firm old : journal.all(Firm.class)) {
            target.apply(new Command.Register(new Firm(old.mpid(), List.of(), List.of())));
        }
        plan.firms().forEach(firm -> target.apply(new Command.Register(firm)));
        plan.securities().forEach(security -> target.apply(new Command.Define(security)));
        for (Market.Snapshot market : journal.all(Market.Snapshot.class)) {
            Stream.concat(market.bids().stream(), market.offers().stream())
                    .map(ProtectedQuote::market)
                    .filter(name -> !isAwayMarket(name))
                    .forEach(name -> target.apply(new Command.AwayQuote(market.key(), name, Quote.EMPTY, Quote.EMPTY)));
        }
    }

    private boolean isAwayMarket(String name) {
        return plan.routing().find(name).isPresent();
    }

    private static Observed.Session row(FixSession session, String kind, @Nullable String firm) {
        SessionView view = session.view();
        return new Observed.Session(
                view.compId(),
                kind,
                firm,
                view.version(),
                view.loggedOn(),
                view.nextIn(),
                view.nextOut(),
                view.address());
    }
}
