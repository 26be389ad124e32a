package montage.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import montage.matcher.Rulebooks;
import montage.matcher.command.Command;
import montage.matcher.engine.Matcher;
import montage.matcher.event.Event;
import montage.matcher.market.Price;
import montage.matcher.market.Quote;
import montage.matcher.market.Security;
import montage.matcher.order.Child;
import montage.matcher.order.Marking;
import montage.matcher.order.OrderState;
import montage.matcher.order.Origin;
import montage.matcher.order.Terms;
import montage.matcher.state.MemoryState;
import montage.matcher.time.MarketTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What scenarios cannot say: markets that are down, and reports that cannot be so. */
class RouterTest {
    private static final long TEN = 10 * Price.DOLLAR;

    private final MemoryState state = new MemoryState();
    private final Router router = new Router(List.of("NYSE", "BATS"), state);
    private final Matcher matcher = new Matcher(Rulebooks.named("bx"), router, state);

    @BeforeEach
    void quote() {
        matcher.apply(new Command.Tick(MarketTime.of(LocalDate.of(2016, 10, 3), LocalTime.NOON)));
        matcher.apply(new Command.Define(Security.plain("XYZ", "NYSE")));
        matcher.apply(new Command.AwayQuote("XYZ", "NYSE", Quote.EMPTY, new Quote(TEN, 200)));
        matcher.apply(new Command.AwayQuote("XYZ", "BATS", Quote.EMPTY, new Quote(TEN + Price.CENT, 100)));
    }

    @Test
    void aMarketThatIsDownGetsNothingAndItsQuoteStaysProtected() {
        matcher.apply(new Command.Link("NYSE", false));

        buy(300);

        assertThat(router.openChildren()).containsExactly(new Child(1, 1, "BATS", 100, TEN + Price.CENT, false, null));
    }

    @Test
    void aReportThatCannotBeSoBooksNothing() {
        buy(200);
        matcher.apply(new Command.ChildFilled("NYSE", 1, "X1", 50, TEN));

        for (Command.Away report : List.of(
                new Command.ChildFilled("NYSE", 1, "X1", 50, TEN),
                new Command.ChildFilled("NYSE", 1, "X2", 151, TEN),
                new Command.ChildFilled("NYSE", 1, "X3", 0, TEN),
                new Command.ChildFilled("NYSE", 1, "X4", 50, TEN + 1),
                new Command.ChildFilled("BATS", 1, "X5", 50, TEN),
                new Command.ChildReturned("NYSE", 2, false, ""))) {
            assertThat(matcher.apply(report))
                    .as(report.toString())
                    .singleElement()
                    .isInstanceOf(Event.Disputed.class);
        }

        OrderState order = matcher.order(1).orElseThrow().state();
        assertThat(List.of(order.filled(), order.routed())).containsExactly(50, 150);
    }

    private void buy(int quantity) {
        matcher.apply(new Command.Enter(Terms.of(new Origin("S", "F", "A", null), "XYZ", Marking.BUY, quantity)
                .limit(TEN + Price.CENT)
                .route("BMOP")
                .build()));
    }
}
