package montage.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import montage.matcher.Rulebooks;
import montage.matcher.book.BookView;
import montage.matcher.command.Command;
import montage.matcher.engine.Matcher;
import montage.matcher.event.Event;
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
        Router router = new Router(Setup.MARKETS, new MemoryState());
        Matcher steady = new Matcher(rulebook, router, new MemoryState());
        MemoryState disk = new MemoryState();
        List<Command> opening = flow.opening();
        for (int step = 0; step < STEPS; step++) {
            Command command =
                    step < opening.size() ? opening.get(step) : flow.next(steady.openOrders(), router.openChildren());
            List<Event> events = steady.apply(command);
            Matcher recovered = new Matcher(rulebook, new Router(Setup.MARKETS, disk), disk);

            assertThat(recovered.apply(command))
                    .as("step %d, %s", step, command)
                    .isEqualTo(events)
                    .hasSizeLessThan(MOST_EVENTS);

            recovered.save(disk);
            if (!(command instanceof Command.Tick)) {
                BookView book = steady.book(RandomFlow.SYMBOL).orElseThrow();
                events.forEach(event -> check(event, book, events));
            }
        }
    }

    private static void check(Event event, BookView book, List<Event> events) {
        if (event instanceof Event.Traded trade) {
            for (OrderState order : trade.orders()) {
                Terms terms = order.terms();
                assertThat(!terms.hasDiscretion() && terms.side().crosses(trade.price(), terms.limit()))
                        .as("beyond a limit: %s", trade)
                        .isFalse();
            }
            boolean excepted = trade.taker().terms().iso()
                    || (trade.at().offer() != Price.NONE
                            && trade.at().bid() > trade.at().offer())
                    || events.stream()
                            .anyMatch(each -> each instanceof Event.Routed routed
                                    && routed.child().iso());
            if (book.phase() == Phase.MARKET) {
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
