package montage.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import montage.matcher.Rulebooks;
import montage.matcher.book.BookView;
import montage.matcher.command.Command;
import montage.matcher.engine.Matcher;
import montage.matcher.event.Event;
import montage.matcher.event.Liquidity;
import montage.matcher.market.Conditions;
import montage.matcher.market.Price;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Side;
import montage.matcher.order.OrderState;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Rulebook;
import montage.matcher.state.MemoryState;
import montage.matcher.time.Phase;
import montage.router.Router;
import montage.router.RouterView;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class RandomFlowTest {
    private static final int STEPS = 400;

    /** Far more than the orders of one run could cause, unless two of them chase each other. */
    private static final int MOST_EVENTS = 1_000;

    @Provide
    Arbitrary<String> rulebooks() {
        return Arbitraries.of(Rulebooks.names());
    }

    @Property(seed = "20161003", tries = 300, shrinking = ShrinkingMode.OFF)
    void theLawHoldsAndRecoveryChangesNothing(@ForAll("rulebooks") String name, @ForAll long seed) {
        Rulebook rulebook = Rulebooks.named(name);
        RandomFlow flow = new RandomFlow(name, seed);
        Router router = new Router(RandomFlow.ROUTING, new MemoryState());
        Matcher steady = new Matcher(rulebook, router, new MemoryState());
        MemoryState disk = new MemoryState();
        List<Command> opening = flow.opening();
        // An order may lock a market that it has been routed to.
        Set<String> visited = new HashSet<>();
        for (int step = 0; step < STEPS; step++) {
            Command command = step < opening.size()
                    ? opening.get(step)
                    : flow.next(steady.openOrders(), router.view().children());
            Optional<BookView> before = steady.book(RandomFlow.SYMBOL);
            List<Event> events = steady.apply(command);
            Matcher recovered = new Matcher(rulebook, new Router(RandomFlow.ROUTING, disk), disk);

            assertThat(recovered.apply(command))
                    .as("step %d", step)
                    .isEqualTo(events)
                    .hasSizeLessThan(MOST_EVENTS);

            recovered.save(disk);
            router.view()
                    .children()
                    .forEach(open ->
                            visited.add(open.child().orderId() + open.child().market()));
            assertThat(router.view().children().stream()
                            .mapToInt(RouterView.OpenChild::left)
                            .sum())
                    .as("shares out at step %d", step)
                    .isEqualTo(steady.openOrders().stream()
                            .mapToInt(OrderState::routed)
                            .sum());
            if (!(command instanceof Command.Tick)) {
                BookView book = steady.book(RandomFlow.SYMBOL).orElseThrow();
                assertThatCode(() -> events.stream()
                                .filter(event -> !keepsItsDisplay(event, before))
                                .forEach(event -> check(event, book, events, visited)))
                        .as("step %d", step)
                        .doesNotThrowAnyException();
            }
        }
    }

    /** An order that only changes its rank may go on showing a price that another market has since locked. */
    private static boolean keepsItsDisplay(Event event, Optional<BookView> before) {
        return event instanceof Event.Posted posted
                && before.orElseThrow().side(posted.order().terms().side()).stream()
                        .anyMatch(row -> row.orderId() == posted.order().id() && row.display() == posted.display());
    }

    private static void check(Event event, BookView book, List<Event> events, Set<String> visited) {
        if (event instanceof Event.Traded trade) {
            for (OrderState order : trade.orders()) {
                Terms terms = order.terms();
                assertThat(!terms.hasDiscretion() && terms.side().crosses(trade.price(), terms.limit()))
                        .as("beyond a limit: %s", trade)
                        .isFalse();
            }
            boolean excepted = events.get(0).orders().stream()
                            .anyMatch(sent -> sent.terms().iso()
                                    && trade.orders().stream().anyMatch(order -> order.id() == sent.id()))
                    || (trade.at().offer() != Price.NONE
                            && trade.at().bid() > trade.at().offer())
                    || events.stream()
                            .anyMatch(each -> each instanceof Event.Routed routed
                                    && routed.child().iso());
            // Rule 611(b)(3) and the LULD plan both leave single-priced auctions alone.
            if (book.phase() == Phase.MARKET && trade.liquidity() != Liquidity.AUCTION) {
                Conditions conditions = book.market().conditions();
                assertThat(Side.BUY.crosses(trade.price(), conditions.upperBand())
                                || Side.SELL.crosses(trade.price(), conditions.lowerBand()))
                        .as("outside the bands: %s", trade)
                        .isFalse();
                assertThat(quotes(book)
                                .filter(quote -> !excepted && quote.side().lead(quote.price(), trade.price()) > 0))
                        .as("traded through by %s", trade)
                        .isEmpty();
            }
        } else if (event instanceof Event.Posted posted
                && posted.display() != Price.NONE
                && book.phase() == Phase.MARKET) {
            Side side = posted.order().terms().side();
            assertThat(quotes(book)
                            .filter(quote -> quote.side() != side
                                    && !visited.contains(posted.order().id() + quote.market())
                                    && quote.sweptTo() == Price.NONE
                                    && side.locksOrCrosses(posted.display(), quote.price())))
                    .as("locked by %s", posted)
                    .isEmpty();
        }
    }

    private static Stream<ProtectedQuote> quotes(BookView book) {
        return Stream.concat(book.market().bids().stream(), book.market().offers().stream());
    }
}
