package montage.matcher.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Slice;
import montage.matcher.event.Event;
import montage.matcher.market.Conditions;
import montage.matcher.market.Firm;
import montage.matcher.market.Security;
import montage.matcher.order.Cause;
import montage.matcher.order.Handling;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.OrderType;
import montage.matcher.rulebook.Rulebook;
import montage.matcher.state.StateReader;
import montage.matcher.state.StateWriter;
import montage.matcher.time.MarketClock;
import montage.matcher.time.MarketTime;
import montage.matcher.time.TradingDay;
import org.jspecify.annotations.Nullable;

/** Holds the matcher's state, gathers the events of a command, and knows what changed since it was last saved. */
final class Ledger {
    private final Rulebook rulebook;
    private final MarketClock clock;
    private final Dice dice;
    private final Map<String, Firm> firms = new HashMap<>();
    private final Map<String, Market> markets = new HashMap<>();
    private final Map<Long, Order> orders = new HashMap<>();

    /** Orders that expire at a time of their own. The rest are found at the day's boundaries. */
    private final NavigableSet<Timer> timers =
            new TreeSet<>(Comparator.comparingLong(Timer::time).thenComparingLong(Timer::orderId));

    private final Set<Order> changedOrders = new LinkedHashSet<>();
    private final Set<Market> changedMarkets = new LinkedHashSet<>();
    private final List<Firm> changedFirms = new ArrayList<>();
    private List<Event> events = new ArrayList<>();
    private Counters saved;
    private long lastOrderId;
    private long lastMatchId;

    private record Timer(long time, long orderId) {}

    /** Loads recorded state. No rule is run: every slice goes back exactly where it was. */
    Ledger(Rulebook rulebook, StateReader state) {
        this.rulebook = rulebook;
        saved = state.only(Counters.class).orElse(new Counters(0, 0, 0, 0, 0));
        clock = new MarketClock(rulebook.hours(), saved.time(), saved.lastStamp());
        dice = new Dice(saved.dice());
        lastOrderId = saved.lastOrderId();
        lastMatchId = saved.lastMatchId();
        state.all(Firm.class).forEach(firm -> firms.put(firm.mpid(), firm));
        state.all(Market.Snapshot.class).forEach(each -> markets.put(each.key(), new Market(each, clock, firms)));
        List<Slice> slices = new ArrayList<>();
        for (Order.Image image : state.all(Order.Image.class)) {
            Order order =
                    new Order(requireNonNull(markets.get(image.state().terms().symbol())), image);
            add(order);
            image.slices().forEach(slice -> slices.add(new Slice(order, slice)));
        }
        slices.sort(Comparator.comparingLong(Slice::stamp));
        slices.forEach(this::rest);
    }

    Rulebook rulebook() {
        return rulebook;
    }

    Reason reason(Cause cause) {
        return rulebook.reason(cause);
    }

    OrderType type(Order order) {
        return rulebook.type(order.handling().type());
    }

    OrderType type(Slice slice) {
        OrderType type = type(slice.order());
        return slice.isReserve() ? type.reserve() : type;
    }

    MarketClock clock() {
        return clock;
    }

    Dice dice() {
        return dice;
    }

    long nextOrderId() {
        return ++lastOrderId;
    }

    long nextMatchId() {
        return ++lastMatchId;
    }

    @Nullable
    Market market(String symbol) {
        return markets.get(symbol);
    }

    List<Market> markets() {
        return List.copyOf(new TreeMap<>(markets).values());
    }

    @Nullable
    Order order(long id) {
        return orders.get(id);
    }

    /** The open orders that pass a test, oldest timestamp first. */
    List<Order> orders(Predicate<Order> test) {
        return orders.values().stream()
                .filter(test)
                .sorted(Comparator.comparingLong(Order::stamp))
                .toList();
    }

    Market define(Security security) {
        Market market = markets.computeIfAbsent(
                security.symbol(), unused -> new Market(Market.Snapshot.of(security), clock, firms));
        market.define(security);
        changedMarkets.add(market);
        return market;
    }

    void register(Firm firm) {
        firms.put(firm.mpid(), firm);
        changedFirms.add(firm);
    }

    void set(Market market, Conditions conditions) {
        market.set(conditions);
        changedMarkets.add(market);
    }

    void touch(Market market) {
        changedMarkets.add(market);
    }

    void add(Order order) {
        orders.put(order.id(), order);
        long expiry = order.handling().lifetime().expiresAt();
        if (needsTimer(expiry)) {
            timers.add(new Timer(expiry, order.id()));
        }
    }

    void restate(Order order, Terms terms, Handling handling) {
        dropTimer(order);
        order.restate(terms, handling);
        add(order);
    }

    void rest(Slice slice) {
        slice.order().market().book().add(slice, type(slice).floats(slice));
    }

    long nextTimer() {
        return timers.isEmpty() ? MarketTime.NEVER : timers.first().time();
    }

    /** Takes the earliest timer, and gives its order. */
    Order fireTimer() {
        return requireNonNull(orders.get(requireNonNull(timers.pollFirst()).orderId()));
    }

    void publish(Event event) {
        events.add(event);
    }

    void publish(Order order, Event event) {
        events.add(event);
        touch(order);
    }

    void touch(Order order) {
        if (order.isOpen()) {
            changedOrders.add(order);
            return;
        }
        orders.remove(order.id());
        dropTimer(order);
        if (order.id() <= saved.lastOrderId()) {
            changedOrders.add(order);
        } else {
            changedOrders.remove(order);
        }
    }

    List<Event> takeEvents() {
        List<Event> taken = events;
        events = new ArrayList<>();
        return taken;
    }

    void save(StateWriter state) {
        for (Order order : changedOrders) {
            if (order.isOpen()) {
                state.put(order.image());
            } else {
                state.remove(Order.Image.class, Long.toString(order.id()));
            }
        }
        changedMarkets.forEach(market -> state.put(market.snapshot()));
        changedFirms.forEach(state::put);
        changedOrders.clear();
        changedMarkets.clear();
        changedFirms.clear();
        Counters counters = new Counters(clock.now(), clock.lastStamp(), lastOrderId, lastMatchId, dice.state());
        if (!counters.equals(saved)) {
            state.put(counters);
            saved = counters;
        }
    }

    private boolean needsTimer(long expiry) {
        TradingDay day = clock.day();
        return expiry != MarketTime.NEVER && expiry != day.marketClose() && expiry != day.systemClose();
    }

    private void dropTimer(Order order) {
        if (!timers.isEmpty()) {
            timers.remove(new Timer(order.handling().lifetime().expiresAt(), order.id()));
        }
    }
}
