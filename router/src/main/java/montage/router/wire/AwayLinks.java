package montage.router.wire;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montage.fix.FixEngine;
import montage.fix.FixSession;
import montage.matcher.event.Event;
import montage.router.Router;
import montage.sequencer.Exchange;
import montage.sequencer.Sequencer;

/** Two FIX 4.4 sessions to each away market: one for orders, which is durable, and one for market data. */
public final class AwayLinks {
    private final Map<String, OrderLink> orders = new LinkedHashMap<>();
    private final List<Feed> feeds = new ArrayList<>();

    public AwayLinks(
            List<AwayMarket> markets,
            String compId,
            Sequencer sequencer,
            FixEngine engine,
            Exchange exchange,
            Router router) {
        for (AwayMarket market : markets) {
            orders.put(market.name(), new OrderLink(market, compId, engine, exchange, router));
            Feed feed = new Feed(market, compId, engine, exchange);
            feeds.add(feed);
            sequencer.join(feed);
        }
        exchange.subscribe(events -> events.forEach(this::send));
    }

    public List<FixSession> orderSessions() {
        return orders.values().stream().map(OrderLink::session).toList();
    }

    public List<FixSession> feedSessions() {
        return feeds.stream().map(Feed::session).toList();
    }

    /** Whether every market can take an order and has sent its quotes. */
    public boolean isReady() {
        return orderSessions().stream().allMatch(FixSession::isLoggedOn)
                && feeds.stream().allMatch(Feed::isCurrent);
    }

    private void send(Event event) {
        if (event instanceof Event.Routed routed) {
            requireNonNull(orders.get(routed.child().market())).send(routed);
        } else if (event instanceof Event.Recalled recalled) {
            requireNonNull(orders.get(recalled.child().market())).send(recalled);
        }
    }
}
