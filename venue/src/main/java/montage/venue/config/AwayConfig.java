package montage.venue.config;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import montage.away.AwayPlan;
import montage.matcher.market.Price;
import montage.matcher.market.Security;
import montage.router.wire.AwayMarket;
import montage.sequencer.Sequencer;
import montage.venue.Demo;

/** The file of {@code ecn away}. */
public record AwayConfig(AwayPlan plan, Path data) {
    /** The simulated quotes stray this many ticks from a symbol's price, and must stay above zero. */
    private static final int ROOM_IN_TICKS = 10;

    public static AwayConfig read(Path file) {
        Table root = Table.read(file).allowing("venue", "data", "seed", "step-millis", "market", "symbol");
        Set<String> compIds = new HashSet<>();
        String venue =
                root.unique(root.has("venue") ? root.parsed("venue", VenueConfig::ownCompId) : Demo.COMP_ID, compIds);
        Map<String, InetSocketAddress> markets = new LinkedHashMap<>();
        for (Table table : root.tables("market")) {
            AwayMarket market = VenueConfig.market(table, compIds);
            table.check(!markets.containsValue(market.address()), "another market has the same port");
            markets.put(market.name(), market.address());
        }
        root.check(!markets.isEmpty(), "there is no [[market]]");
        Set<String> symbols = new HashSet<>();
        List<AwayPlan.Stock> stocks = root.tables("symbol").stream()
                .map(table -> stock(table, symbols))
                .toList();
        int seed = root.number("seed", 1, 0, Integer.MAX_VALUE);
        int stepMillis = root.number("step-millis", 250, (int) Sequencer.POLL_MILLIS, 3_600_000);
        return new AwayConfig(new AwayPlan(venue, markets, stocks, seed, stepMillis), root.parsed("data", Path::of));
    }

    private static AwayPlan.Stock stock(Table table, Set<String> symbols) {
        Security security =
                Symbols.read(table.allowing("name", "price", "lot", "tick", "pilot"), Security.LISTED_HERE, symbols);
        long price = table.parsed("price", Price::parsePositive);
        table.check(
                security.ticks().isValid(price)
                        && price >= ROOM_IN_TICKS * security.ticks().at(price)
                        && price < 199_000 * Price.DOLLAR,
                "'price' must be a multiple of the tick, from " + ROOM_IN_TICKS + " ticks to below 199000");
        return new AwayPlan.Stock(security, price);
    }
}
