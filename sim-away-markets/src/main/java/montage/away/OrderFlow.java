package montage.away;

import java.util.List;
import java.util.SplittableRandom;
import montage.matcher.book.BookView;
import montage.matcher.command.Command;
import montage.matcher.market.Security;
import montage.matcher.market.Side;
import montage.matcher.order.Marking;
import montage.matcher.order.TermsBuilder;

/**
 * The other traders in one symbol, at every market. They share one idea of its value, which wanders a few ticks around
 * the configured price, and they quote on either side of it; so the markets seldom lock and never drift apart.
 */
final class OrderFlow {
    private static final int FURTHEST_VALUE_TICKS = 4;
    private static final int FURTHEST_QUOTE_TICKS = 4;
    private static final int ORDERS_A_SIDE = 4;
    private static final int MOST_LOTS = 5;

    private final Security security;
    private final long price;
    private final long tick;
    private final List<SimulatedMarket> markets;
    private final SplittableRandom random;
    private int valueTicks;

    OrderFlow(AwayPlan.Stock stock, List<SimulatedMarket> markets, SplittableRandom random) {
        this.security = stock.security();
        this.price = stock.price();
        this.tick = security.ticks().at(price);
        this.markets = markets;
        this.random = random;
        restock();
    }

    /** One thing happens: the value moves, somebody takes, or a maker thinks again. */
    void step() {
        SimulatedMarket market = markets.get(random.nextInt(markets.size()));
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        int roll = random.nextInt(10);
        if (roll == 0) {
            valueTicks =
                    Math.max(-FURTHEST_VALUE_TICKS, Math.min(FURTHEST_VALUE_TICKS, (int) side.improve(valueTicks, 1)));
        } else if (roll < 4) {
            long limit = priced(side, FURTHEST_QUOTE_TICKS);
            market.apply(new Command.Enter(
                    order(market, side, limit).timeInForce("ioc").build()));
        } else {
            List<BookView.Row> rows = market.flow(security.symbol(), side);
            if (!rows.isEmpty()) {
                cancel(market, rows.get(random.nextInt(rows.size())));
            }
        }
        restock();
    }

    /** All stale orders go before any new one comes, so that no new order meets an old idea of the value. */
    private void restock() {
        for (SimulatedMarket market : markets) {
            for (Side side : Side.values()) {
                market.flow(security.symbol(), side).stream()
                        .filter(row -> isStale(side, row.ranked()))
                        .forEach(row -> cancel(market, row));
            }
        }
        for (SimulatedMarket market : markets) {
            for (Side side : Side.values()) {
                for (int count = market.flow(security.symbol(), side).size(); count < ORDERS_A_SIDE; count++) {
                    long limit = priced(side, -1 - random.nextInt(FURTHEST_QUOTE_TICKS));
                    market.apply(new Command.Enter(order(market, side, limit).build()));
                }
            }
            market.requote(security.symbol());
        }
    }

    private boolean isStale(Side side, long ranked) {
        return side.lead(ranked, priced(side, -1)) > 0 || side.lead(ranked, priced(side, -FURTHEST_QUOTE_TICKS)) < 0;
    }

    /** The price that is this many ticks more aggressive than the value. */
    private long priced(Side side, int ticks) {
        return security.ticks().roundBack(side, side.improve(price + valueTicks * tick, ticks * tick));
    }

    private TermsBuilder order(SimulatedMarket market, Side side, long limit) {
        int shares = security.roundLot() * (1 + random.nextInt(MOST_LOTS));
        return market.order(security.symbol(), side == Side.BUY ? Marking.BUY : Marking.SELL, shares, limit);
    }

    private static void cancel(SimulatedMarket market, BookView.Row row) {
        market.apply(new Command.Cancel(row.orderId(), ""));
    }
}
