package montage.venue.stage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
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
import montage.scenario.Tape;
import montage.sequencer.Sequencer;
import montage.venue.Demo;

/** Away markets that do only what the scenario says. They belong to the thread of their engine's sequencer. */
final class ScriptedMarkets implements OrderPort.Handler {
    private final Map<String, OrderPort> ports = new LinkedHashMap<>();
    private final Map<String, Publisher> feeds = new LinkedHashMap<>();
    private final List<Child> arrivals = new ArrayList<>();
    private final List<Child> recalls = new ArrayList<>();

    ScriptedMarkets(Sequencer sequencer, FixEngine engine, String symbol) {
        for (String name : Setup.MARKETS) {
            ports.put(name, new OrderPort(sequencer, engine, name, Demo.COMP_ID, this));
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
            port.fill(fill.childId(), fill.quantity(), fill.price());
        } else if (answer instanceof Command.ChildReturned returned && returned.rejected()) {
            port.reject(returned.childId(), "Rejected by the scenario");
        } else if (answer instanceof Command.ChildReturned returned) {
            port.cancel(returned.childId(), "Returned by the scenario");
        }
        return port.session();
    }

    /** Hands over what has arrived since the last call, in the order in which it was sent. The caller must wait. */
    void copyTo(Tape tape) {
        arrivals.stream().sorted(Comparator.comparingLong(Child::id)).forEach(tape::route);
        recalls.forEach(tape::recall);
        arrivals.clear();
        recalls.clear();
    }

    @Override
    public void enter(AwayOrder order) {
        arrivals.add(order.child());
    }

    @Override
    public void recall(AwayOrder order) {
        recalls.add(order.child());
    }
}
