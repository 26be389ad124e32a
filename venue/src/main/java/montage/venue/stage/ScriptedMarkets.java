package montage.venue.stage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montage.away.AwayOrder;
import montage.away.OrderPort;
import montage.away.Publisher;
import montage.fix.FixEngine;
import montage.fix.FixSession;
import montage.matcher.command.Command;
import montage.matcher.order.Child;
import montage.scenario.Setup;
import montage.venue.Demo;

/** Away markets that do only what the scenario says. They belong to the thread of their engine's sequencer. */
final class ScriptedMarkets {
    private final Map<String, OrderPort> ports = new LinkedHashMap<>();
    private final Map<String, Publisher> feeds = new LinkedHashMap<>();
    private final Map<Long, AwayOrder> orders = new HashMap<>();
    private final List<Child> arrivals = new ArrayList<>();

    ScriptedMarkets(FixEngine engine, String symbol) {
        for (String name : Setup.MARKETS) {
            ports.put(name, new OrderPort(engine, name, Demo.COMP_ID, order -> receive(name, order)));
            feeds.put(name, new Publisher(engine, name, Demo.COMP_ID, List.of(symbol)));
        }
    }

    List<FixSession> orderSessions() {
        return ports.values().stream().map(OrderPort::session).toList();
    }

    /** Gives the session that carries it. What comes from no away market comes over the first one's feed. */
    FixSession publish(Command.MarketData news) {
        String market = "";
        if (news instanceof Command.AwayQuote quote) {
            market = quote.market();
        } else if (news instanceof Command.Sale sale) {
            market = sale.market();
        }
        Publisher feed = feeds.getOrDefault(market, feeds.values().iterator().next());
        feed.publish(news);
        return feed.session();
    }

    /** Gives the session that carries it. */
    FixSession answer(Command.Away answer) {
        OrderPort port = requireNonNull(ports.get(answer.market()));
        if (answer instanceof Command.ChildFilled fill) {
            orders.computeIfPresent(fill.childId(), (id, order) -> port.fill(order, fill.quantity(), fill.price()));
        } else if (answer instanceof Command.ChildReturned returned) {
            AwayOrder order = requireNonNull(orders.remove(returned.childId()));
            if (returned.rejected()) {
                port.reject(order, "Rejected by the scenario");
            } else {
                port.cancel(order, "Returned by the scenario");
            }
        }
        return port.session();
    }

    /** The children that have arrived since the last call, in the order in which they were sent. */
    List<Child> takeArrivals() {
        List<Child> taken =
                arrivals.stream().sorted(Comparator.comparingLong(Child::id)).toList();
        arrivals.clear();
        return taken;
    }

    private void receive(String market, AwayOrder order) {
        long id = Long.parseLong(order.clientId());
        orders.put(id, order);
        arrivals.add(
                new Child(id, Long.parseLong(order.parentId()), market, order.quantity(), order.price(), order.iso()));
    }
}
