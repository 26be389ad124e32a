package montage.away;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import montage.fix.FixEngine;
import montage.matcher.command.Command;
import montage.matcher.event.Moment;
import montage.matcher.market.Price;
import montage.matcher.state.StateWriter;
import montage.sequencer.Participant;
import montage.sequencer.Sequencer;

/** All the simulated markets, with their traders and listings, on one sequencer's thread. */
final class Floor implements Participant {
    private final Sequencer sequencer;
    private final LongSupplier clock;
    private final long stepNanos;
    private final Map<String, WiredMarket> wired = new LinkedHashMap<>();
    private final List<SimulatedMarket> markets = new ArrayList<>();
    private final Map<String, OrderFlow> flows = new LinkedHashMap<>();
    private final Map<String, Listing> listings = new LinkedHashMap<>();
    private final Queue<Command.Sale> sales = new ArrayDeque<>();
    private final Playback playback;
    private long steppedAtNanos = System.nanoTime();
    private boolean open;

    /** {@code engines} gives each market's own, by name. The floor opens once the clock gives a time. */
    Floor(
            AwayPlan plan,
            Recording recording,
            Sequencer sequencer,
            Function<String, FixEngine> engines,
            LongSupplier clock) {
        this.sequencer = sequencer;
        this.clock = clock;
        stepNanos = TimeUnit.MILLISECONDS.toNanos(plan.stepMillis());
        for (AwayPlan.Market spec : plan.markets()) {
            WiredMarket market = new WiredMarket(
                    spec, plan, sequencer.journal(), engines.apply(spec.name()), clock, this::consolidate);
            wired.put(spec.name(), market);
            markets.add(market.market());
        }
        SplittableRandom seeds = new SplittableRandom(plan.seed());
        for (AwayPlan.Stock stock : plan.stocks()) {
            String symbol = stock.security().symbol();
            OrderFlow flow = stock.price() == Price.NONE ? null : new OrderFlow(stock, markets, seeds.split());
            if (flow != null) {
                flows.put(symbol, flow);
                flow.restock();
            }
            WiredMarket home =
                    requireNonNull(wired.get(stock.security().listing()), "a symbol is listed on one of the markets");
            listings.put(
                    symbol,
                    new Listing(
                            stock.security(),
                            home::publish,
                            () -> flow == null ? Price.NONE : flow.value(),
                            price -> home.market().cross(symbol, price)));
        }
        playback = new Playback(recording, wired);
    }

    List<SimulatedMarket> markets() {
        return markets;
    }

    Listing listing(String symbol) {
        return requireNonNull(listings.get(symbol), symbol);
    }

    OrderFlow flow(String symbol) {
        return requireNonNull(flows.get(symbol), symbol);
    }

    Playback playback() {
        return playback;
    }

    @Override
    public void poll() {
        long now = clock.getAsLong();
        if (now == 0) {
            return;
        }
        if (!open) {
            open = true;
            markets.forEach(SimulatedMarket::recover);
        }
        for (Command.Sale sale = sales.poll(); sale != null; sale = sales.poll()) {
            listing(sale.symbol()).onSale(now, sale.price());
        }
        listings.forEach((symbol, listing) -> {
            Moment at = markets.get(0).book().view(symbol).orElseThrow().at();
            listing.poll(new Moment(now, at.bid(), at.offer()));
        });
        if (playback.poll(now)) {
            sequencer.wake();
        }
        if (System.nanoTime() - steppedAtNanos >= stepNanos) {
            steppedAtNanos = System.nanoTime();
            flows.forEach((symbol, flow) -> {
                if (!listing(symbol).isHalted()) {
                    flow.step();
                }
            });
        }
        markets.forEach(SimulatedMarket::poll);
    }

    @Override
    public void save(StateWriter state) {
        markets.forEach(market -> market.save(state));
    }

    /** A sale is published in the middle of its book's work, so the listing market hears of it only afterwards. */
    private void consolidate(Command.MarketData news) {
        if (news instanceof Command.Sale sale) {
            sales.add(sale);
        } else {
            markets.forEach(market -> market.observe(news));
        }
    }
}
