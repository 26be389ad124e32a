package montage.matcher.rulebook.arca;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Placement;
import montage.matcher.book.Slice;
import montage.matcher.event.Liquidity;
import montage.matcher.market.Firm;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.market.Signal;
import montage.matcher.market.Ticks;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;
import org.jspecify.annotations.Nullable;

/**
 * Rule 7.44P(a)(4): the RPI, which rests undisplayed and trades only with an arriving Retail Order that it improves.
 */
final class RetailPriceImprovement extends ArcaOrderType {
    static final Ticks TICKS = Ticks.uniform(Price.CENT / 10);

    private static final String TAPE_A = "NYSE";
    private static final Reason RETAIL_ONLY =
            new Reason(Cause.NOT_OFFERED, "7.44P(a)(4)(D)", "An RPI trades only with an arriving Retail Order");
    private static final Reason NO_IMPROVEMENT =
            new Reason(Cause.IMPROVEMENT, "7.44P(a)(4)(B)", "The RPI is not inside the protected quote");
    private static final Reason MOVED =
            new Reason(Cause.PEG, Kind.RPI.rule(), "The price at which it may work has moved");

    RetailPriceImprovement(Guidelines guidelines) {
        super(guidelines);
    }

    static void check(Terms terms, Market market) throws Refusal {
        Refusal.unlessOffered(
                !market.security().listing().equals(TAPE_A),
                Kind.RPI.rule(),
                "NYSE-listed securities are outside the Retail Liquidity Program");
        checkDollar(terms);
    }

    static void checkDollar(Terms terms) throws Refusal {
        Refusal.unless(
                terms.limit() == Price.NONE || terms.limit() >= Price.DOLLAR,
                Cause.BAD_PRICE,
                "7.44P(m)",
                "The Retail Liquidity Program starts at $1.00");
    }

    /** Rule 7.44P(j), the Retail Liquidity Identifier; and (f), each RLP's duty and whether it is being met. */
    static List<Signal> signals(Market market) {
        if (!market.isMarketHours()) {
            return List.of();
        }
        List<Signal> signals = new ArrayList<>();
        List<String> providers = market.firmsRegisteredAs(Firm.Role.RLP);
        for (Side side : Side.values()) {
            Set<String> improving = new HashSet<>();
            for (Slice slice : market.book().floating()) {
                if (slice.side() == side
                        && Kind.of(slice.order()) == Kind.RPI
                        && market.isTrading()
                        && improves(slice, market.national(side), market.national(side.opposite()))) {
                    improving.add(slice.order().terms().origin().firm());
                }
            }
            if (!improving.isEmpty()) {
                signals.add(new Signal(Signal.Kind.RETAIL_INTEREST, side, ""));
            }
            for (String firm : providers) {
                signals.add(new Signal(Signal.Kind.PROVIDER_ON_DUTY, side, firm));
                if (improving.contains(firm)) {
                    signals.add(new Signal(Signal.Kind.PROVIDER_IMPROVING, side, firm));
                }
            }
        }
        return signals;
    }

    @Override
    public @Nullable Reason waits(Order order) {
        return Modifier.MIDPOINT.isOn(order.terms()) ? MidpointLiquidity.waitsForMidpoint(order) : null;
    }

    @Override
    public long price(Order order, @Nullable Placement from) {
        return Modifier.MIDPOINT.isOn(order.terms())
                ? order.market().midpoint()
                : order.terms().limit();
    }

    @Override
    public long reach(Arrival arrival) {
        return Price.NONE;
    }

    @Override
    public Placement place(Arrival arrival) {
        return placement(arrival, arrival.limit(), Price.NONE, null);
    }

    @Override
    public boolean floats(Slice slice) {
        return true;
    }

    @Override
    public @Nullable Reason withholds(Slice resting, Arrival incoming, long price) {
        if (!isArrivingRetail(incoming)) {
            return RETAIL_ONLY;
        }
        Side side = resting.side();
        return improves(resting, incoming.found(side), incoming.found(side.opposite())) ? null : NO_IMPROVEMENT;
    }

    /** A Type 2 order gets this far only once the displayed interest at the quote is gone. */
    @Override
    public @Nullable Reason endsWhenReached(Slice resting, Arrival incoming) {
        Side side = resting.side();
        boolean behind = side.opposite().locksOrCrosses(resting.ranked(), incoming.found(side));
        return behind && isArrivingRetail(incoming) && Kind.of(incoming.order()) != Kind.RETAIL_1
                ? NO_IMPROVEMENT
                : null;
    }

    @Override
    public Liquidity liquidity(Slice slice) {
        return Liquidity.RETAIL_IMPROVING;
    }

    @Override
    Review follow(Slice slice) throws Refusal {
        return followTarget(slice, MOVED);
    }

    private static boolean isArrivingRetail(Arrival incoming) {
        return Classification.isRetail(incoming.terms()) && incoming.occasion() == Arrival.Occasion.SENT;
    }

    private static boolean improves(Slice slice, long ownSide, long farSide) {
        return ownSide != Price.NONE
                && slice.ranked() >= Price.DOLLAR
                && slice.side().lead(slice.ranked(), ownSide) >= TICKS.fromDollar()
                && !slice.side().locksOrCrosses(slice.ranked(), farSide);
    }
}
