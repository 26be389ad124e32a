package montage.away;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import montage.fix.BadField;
import montage.fix.BusinessRejects;
import montage.fix.ChildOrders;
import montage.fix.FixEngine;
import montage.fix.FixSession;
import montage.fix.FixVersion;
import montage.fix.Incoming;
import montage.fix.Outgoing;
import montage.fix.SessionListener;
import montage.fix.SessionSpec;
import montage.fix.Sides;
import montage.fix.Tag;
import montage.matcher.market.Price;
import montage.matcher.order.Child;
import montage.matcher.order.Marking;
import montage.sequencer.Sequencer;

/** An away market's order session with the venue. It keeps each order, in the journal too, until that is done. */
public final class OrderPort implements SessionListener {
    private final String name;
    private final Sequencer sequencer;
    private final FixSession session;
    private final Handler handler;
    private final SortedMap<Long, AwayOrder> open = new TreeMap<>();

    /** The market behind the port. In its own time it must see each order filled, cancelled or rejected. */
    public interface Handler {
        void enter(AwayOrder order);

        /** The venue asks for an open order back. */
        void recall(AwayOrder order);
    }

    public OrderPort(Sequencer sequencer, FixEngine engine, String name, String venue, Handler handler) {
        this.name = name;
        this.sequencer = sequencer;
        this.handler = handler;
        this.session = engine.accept(SessionSpec.durable(FixVersion.FIX44, name, venue), this);
        sequencer.journal().all(AwayOrder.class).stream()
                .filter(order -> order.child().market().equals(name))
                .forEach(order -> open.put(order.child().id(), order));
    }

    public FixSession session() {
        return session;
    }

    /** Oldest first. */
    List<AwayOrder> open() {
        return List.copyOf(open.values());
    }

    void keep(AwayOrder order) {
        open.put(order.child().id(), order);
        sequencer.batch().put(order);
    }

    public void fill(long id, int shares, long price) {
        AwayOrder after = requireNonNull(open.get(id)).afterFill(shares, price);
        keep(after);
        session.send(report(after.left() == 0 ? forget(id) : after, "F", after.left() == 0 ? "2" : "1", after.left())
                .put(Tag.LAST_QTY, shares)
                .price(Tag.LAST_PX, price));
    }

    public void cancel(long id, String text) {
        session.send(report(forget(id), "4", "4", 0).put(Tag.TEXT, text));
    }

    public void reject(long id, String text) {
        session.send(report(forget(id), "8", "8", 0).put(Tag.TEXT, text));
    }

    @Override
    public void onMessage(FixSession unused, Incoming message) throws BadField {
        switch (message.type()) {
            case "D" -> enter(message);
            case "F" -> recall(message);
            default -> BusinessRejects.unsupported(session, message);
        }
    }

    private void enter(Incoming message) throws BadField {
        Marking marking = Sides.marking(message.text(Tag.SIDE));
        Child child = ChildOrders.read(message, name);
        if (marking == null) {
            throw BadField.wrongValue(Tag.SIDE, "1, 2, 5 or 6");
        }
        AwayOrder stale = open.get(child.id());
        if (stale != null) {
            // Only a venue that has lost its data uses a number again, and it no longer knows the old order.
            handler.recall(stale);
        }
        AwayOrder order = new AwayOrder(child, message.text(Tag.SYMBOL), marking, 0, 0, 0);
        keep(order);
        handler.enter(order);
    }

    private void recall(Incoming message) throws BadField {
        AwayOrder order = open.get(message.number(Tag.ORIG_CL_ORD_ID));
        if (order != null) {
            handler.recall(order);
            return;
        }
        session.send(new Outgoing("9")
                .put(Tag.ORDER_ID, "NONE")
                .put(Tag.CL_ORD_ID, message.text(Tag.CL_ORD_ID))
                .put(Tag.ORIG_CL_ORD_ID, message.text(Tag.ORIG_CL_ORD_ID))
                .put(Tag.ORD_STATUS, "8")
                .put(Tag.CXL_REJ_RESPONSE_TO, "1")
                .put(Tag.TEXT, "The order is not open"));
    }

    private AwayOrder forget(long id) {
        AwayOrder order = requireNonNull(open.remove(id));
        sequencer.batch().remove(AwayOrder.class, order.key());
        return order;
    }

    private static Outgoing report(AwayOrder order, String execType, String status, int leaves) {
        long id = order.child().id();
        return new Outgoing("8")
                .put(Tag.ORDER_ID, id)
                .put(Tag.CL_ORD_ID, id)
                .put(Tag.EXEC_ID, id + "-" + execType + order.filled())
                .put(Tag.EXEC_TYPE, execType)
                .put(Tag.ORD_STATUS, status)
                .put(Tag.SYMBOL, order.symbol())
                .put(Tag.SIDE, Sides.code(order.marking()))
                .put(Tag.ORDER_QTY, order.child().quantity())
                .put(Tag.LEAVES_QTY, leaves)
                .put(Tag.CUM_QTY, order.filled())
                .put(Tag.AVG_PX, Price.format(Price.average(order.notional(), order.filled())));
    }
}
