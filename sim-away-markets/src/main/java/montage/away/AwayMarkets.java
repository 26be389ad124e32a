package montage.away;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import montage.fix.FixEngine;
import montage.matcher.command.Command;
import montage.sequencer.Journal;
import montage.sequencer.Participant;
import montage.sequencer.Sequencer;

/** The simulated markets, running. They share a thread and a journal, which keeps their order sessions' messages. */
public final class AwayMarkets implements AutoCloseable {
    private final Sequencer sequencer;
    private final List<FixEngine> engines = new ArrayList<>();
    private final List<SimulatedMarket> markets = new ArrayList<>();
    private final Map<String, InetSocketAddress> addresses = new LinkedHashMap<>();

    /** The clock gives market time, which matters only to orders for the open or the close. */
    public AwayMarkets(AwayPlan plan, Journal journal, LongSupplier clock) throws IOException {
        sequencer = new Sequencer("away", journal);
        try {
            for (Map.Entry<String, InetSocketAddress> market : plan.markets().entrySet()) {
                FixEngine engine = new FixEngine(sequencer);
                engines.add(engine);
                markets.add(new SimulatedMarket(market.getKey(), plan, sequencer, engine, clock, this::consolidate));
                addresses.put(market.getKey(), engine.listen(market.getValue()));
            }
        } catch (IOException e) {
            close();
            throw e;
        }
        SplittableRandom seeds = new SplittableRandom(plan.seed());
        List<OrderFlow> flows = plan.stocks().stream()
                .map(stock -> new OrderFlow(stock, markets, seeds.split()))
                .toList();
        markets.forEach(SimulatedMarket::recover);
        sequencer.join(new Metronome(plan.stepMillis(), () -> {
            flows.forEach(OrderFlow::step);
            markets.forEach(SimulatedMarket::poll);
        }));
        sequencer.start();
    }

    /** Where each market listens, by name. */
    public Map<String, InetSocketAddress> addresses() {
        return Collections.unmodifiableMap(addresses);
    }

    /** Completes when the markets stop, and exceptionally if a failure stopped them. */
    public CompletableFuture<Void> stopped() {
        return sequencer.stopped();
    }

    @Override
    public void close() {
        sequencer.close();
        engines.forEach(FixEngine::close);
    }

    private void consolidate(Command.AwayQuote quote) {
        markets.forEach(market -> market.observe(quote));
    }

    private static final class Metronome implements Participant {
        private final long periodNanos;
        private final Runnable beat;
        private long lastNanos = System.nanoTime();

        Metronome(int periodMillis, Runnable beat) {
            this.periodNanos = TimeUnit.MILLISECONDS.toNanos(periodMillis);
            this.beat = beat;
        }

        @Override
        public void poll() {
            if (System.nanoTime() - lastNanos >= periodNanos) {
                lastNanos = System.nanoTime();
                beat.run();
            }
        }
    }
}
