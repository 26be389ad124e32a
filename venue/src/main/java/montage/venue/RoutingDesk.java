package montage.venue;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Child;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Limits;
import montage.matcher.time.MarketTime;
import montage.ops.RouterDesk;
import montage.router.Router;
import montage.router.RouterView;
import montage.router.wire.AwayLinks;
import montage.sequencer.Exchange;
import montage.sequencer.Sequencer;
import montage.store.History;
import montage.store.RoutingFigures;
import org.jspecify.annotations.Nullable;

/** The ops port's way to a running venue's router. */
final class RoutingDesk implements RouterDesk {
    private static final int LATEST_EVENTS = 20;
    private static final int FURTHEST_PERCENT = 30;

    private final Sequencer sequencer;
    private final Exchange exchange;
    private final Router router;
    private final AwayLinks links;
    private final History history;

    RoutingDesk(Sequencer sequencer, Exchange exchange, Router router, AwayLinks links, History history) {
        this.sequencer = sequencer;
        this.exchange = exchange;
        this.router = router;
        this.links = links;
        this.history = history;
    }

    @Override
    public State state() {
        State now = sequencer.ask(() -> {
            RouterView view = router.view();
            return new State(
                    view.markets().stream().map(this::row).toList(),
                    view.children().stream().map(RoutingDesk::row).toList(),
                    List.of());
        });
        return new State(now.markets(), now.children(), history.routingEvents(LATEST_EVENTS));
    }

    @Override
    public List<RoutingFigures> figures(@Nullable LocalDate date) {
        return date == null
                ? history.routingFigures(0, MarketTime.NEVER)
                : history.routingFigures(
                        MarketTime.of(date, LocalTime.MIDNIGHT), MarketTime.of(date.plusDays(1), LocalTime.MIDNIGHT));
    }

    @Override
    public void selfHelp(String market, boolean on, String operator) {
        refuseIf(() -> {
            if (!router.knows(market)) {
                return Optional.of("the venue has no away market '" + market + "'");
            }
            exchange.apply(new Command.Bypass(market, on, operator));
            return Optional.empty();
        });
    }

    @Override
    public void resolve(long childId, int quantity, long price, String operator) {
        refuseIf(() -> router.view().children().stream()
                .filter(open -> open.child().id() == childId && open.doubt() != null)
                .findFirst()
                .map(open -> resolve(open, quantity, price, operator))
                .orElse(Optional.of("no child numbered " + childId + " is in doubt")));
    }

    /** A fill that cannot be so is refused before it is applied, so that it leaves no dispute behind. */
    private Optional<String> resolve(RouterView.OpenChild open, int quantity, long price, String operator) {
        Child child = open.child();
        Terms terms = exchange.order(child.orderId()).orElseThrow().state().terms();
        Side side = terms.side();
        if (quantity > open.left()
                || price > Limits.LARGEST_PRICE
                || (quantity > 0 && side.crosses(price, child.price()))) {
            return Optional.of("child " + child.id() + " has " + open.left() + " shares left, limited to "
                    + Price.show(child.price()));
        }
        // A fill cannot be undone from here, so a slip of the finger must not become one.
        long quote = exchange.matcher().book(terms.symbol()).orElseThrow().at().best(side.opposite());
        if (quantity > 0 && quote != Price.NONE && Math.abs(price - quote) * 100 > quote * FURTHEST_PERCENT) {
            return Optional.of(Price.format(price) + " is more than " + FURTHEST_PERCENT + "% from the market");
        }
        exchange.apply(new Command.ChildResolved(child.market(), child.id(), quantity, price, operator));
        return Optional.empty();
    }

    /** An exception on the sequencer's thread would stop the venue, so an action gives its problem back instead. */
    private void refuseIf(Supplier<Optional<String>> action) {
        sequencer.ask(action).ifPresent(problem -> {
            throw new IllegalArgumentException(problem);
        });
    }

    private AwayMarket row(RouterView.MarketState market) {
        String name = market.destination().name();
        Event.SelfHelp declared = market.selfHelp();
        String selfHelp = declared == null
                ? null
                : declared.operator() == null ? declared.why() : "declared by " + declared.operator();
        return new AwayMarket(
                name, word(market.destination().kind()), market.linked(), links.isQuoting(name), selfHelp);
    }

    private static OpenChild row(RouterView.OpenChild open) {
        Child child = open.child();
        return new OpenChild(
                child.id(),
                child.orderId(),
                child.market(),
                child.quantity(),
                child.price() == Price.NONE ? null : Price.format(child.price()),
                word(child.stay()),
                open.filled(),
                open.left(),
                open.recalled(),
                open.doubt());
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
