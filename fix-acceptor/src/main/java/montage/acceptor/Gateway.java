package montage.acceptor;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montage.acceptor.dialect.Dialect;
import montage.fix.FixEngine;
import montage.fix.FixSession;
import montage.fix.SessionSpec;
import montage.matcher.book.OrderView;
import montage.matcher.event.Event;
import montage.matcher.order.OrderState;
import montage.sequencer.Exchange;
import montage.sequencer.Sequencer;

/** The members' side of the venue: their sessions, and the delivery of each event to the session that owns it. */
public final class Gateway {
    private final String compId;
    private final FixEngine engine;
    private final Exchange exchange;
    private final Dialect dialect;
    private final ClientIds ids;
    private final StatusFeed feed;
    private final Map<String, Port> ports = new LinkedHashMap<>();

    private record Port(Member member, FixSession session, Reporter reporter) {}

    public Gateway(String compId, Dialect dialect, Sequencer sequencer, FixEngine engine, Exchange exchange) {
        this.compId = compId;
        this.dialect = dialect;
        this.engine = engine;
        this.exchange = exchange;
        this.ids = new ClientIds(sequencer, exchange);
        this.feed = new StatusFeed(exchange);
        sequencer.join(feed);
        exchange.subscribe(this::deliver);
    }

    /** Opens a port for a member. Sequencer's thread only. */
    public void admit(Member member) {
        OrderEntry entry = new OrderEntry(member, dialect, exchange, ids, feed);
        SessionSpec spec = new SessionSpec(member.version(), compId, member.compId(), member.password(), true);
        FixSession session = engine.accept(spec, entry);
        ports.put(member.compId(), new Port(member, session, new Reporter(member, session, dialect, ids)));
    }

    /** Each member's session, in the order of admission. */
    public Map<Member, FixSession> sessions() {
        Map<Member, FixSession> sessions = new LinkedHashMap<>();
        ports.values().forEach(port -> sessions.put(port.member(), port.session()));
        return sessions;
    }

    private void deliver(List<Event> events) {
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (event instanceof Event.Refused refused) {
                OrderView order = exchange.order(refused.request().orderId()).orElseThrow();
                reporter(order.state()).refused(refused, order);
            }
            for (OrderState order : event.orders()) {
                reporter(order).report(event, order, events.subList(i + 1, events.size()));
            }
        }
    }

    private Reporter reporter(OrderState order) {
        String session = order.terms().origin().session();
        return requireNonNull(ports.get(session), session).reporter();
    }
}
