package montage.away;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import montage.matcher.market.Security;

/**
 * What to simulate.
 *
 * @param venue the CompID of the venue that will connect
 * @param markets where each market listens, by name
 * @param stepMillis how often each symbol sees something happen at some market
 */
public record AwayPlan(
        String venue, Map<String, InetSocketAddress> markets, List<Stock> stocks, long seed, int stepMillis) {
    /** A symbol, and the price that its quotes stay near. */
    public record Stock(Security security, long price) {}
}
