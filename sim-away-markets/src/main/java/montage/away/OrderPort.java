package montage.away;

import java.util.function.Consumer;
import montage.fix.BadField;
import montage.fix.BusinessRejects;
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
import montage.matcher.order.Marking;

/** An away market's order session with the venue. It takes immediate-or-cancel limit orders. */
public final class OrderPort implements SessionListener {
    private final FixSession session;
    private final Consumer<AwayOrder> market;

    /** Each order is given to {@code market}, which must see it filled, cancelled or rejected. */
    public OrderPort(FixEngine engine, String name, String venue, Consumer<AwayOrder> market) {
        this.market = market;
        this.session = engine.accept(SessionSpec.durable(FixVersion.FIX44, name, venue), this);
    }

    public FixSession session() {
        return session;
    }

    /** Gives the order as it stands afterwards. */
    public AwayOrder fill(AwayOrder order, int shares, long price) {
        AwayOrder after = order.afterFill(shares, price);
        session.send(report(after, "F", after.left() == 0 ? "2" : "1", after.left())
                .put(Tag.LAST_QTY, shares)
                .price(Tag.LAST_PX, price));
        return after;
    }

    public void cancel(AwayOrder order, String text) {
        session.send(report(order, "4", "4", 0).put(Tag.TEXT, text));
    }

    public void reject(AwayOrder order, String text) {
        session.send(report(order, "8", "8", 0).put(Tag.TEXT, text));
    }

    @Override
    public void onMessage(FixSession unused, Incoming message) throws BadField {
        if (!message.type().equals("D")) {
            BusinessRejects.unsupported(session, message);
            return;
        }
        Marking marking = Sides.marking(message.text(Tag.SIDE));
        if (marking == null) {
            throw BadField.wrongValue(Tag.SIDE, "1, 2, 5 or 6");
        }
        AwayOrder order = new AwayOrder(
                message.text(Tag.CL_ORD_ID),
                message.text(Tag.SECONDARY_CL_ORD_ID, ""),
                message.text(Tag.SYMBOL),
                marking,
                message.shares(Tag.ORDER_QTY),
                message.price(Tag.PRICE),
                message.text(Tag.EXEC_INST, "").contains("f"),
                0,
                0);
        if ("3".equals(message.find(Tag.TIME_IN_FORCE))) {
            market.accept(order);
        } else {
            reject(order, "This market takes immediate-or-cancel orders only");
        }
    }

    private static Outgoing report(AwayOrder order, String execType, String status, int leaves) {
        return new Outgoing("8")
                .put(Tag.ORDER_ID, order.clientId())
                .put(Tag.CL_ORD_ID, order.clientId())
                .put(Tag.EXEC_ID, order.clientId() + "-" + execType + order.filled())
                .put(Tag.EXEC_TYPE, execType)
                .put(Tag.ORD_STATUS, status)
                .put(Tag.SYMBOL, order.symbol())
                .put(Tag.SIDE, Sides.code(order.marking()))
                .put(Tag.ORDER_QTY, order.quantity())
                .put(Tag.LEAVES_QTY, leaves)
                .put(Tag.CUM_QTY, order.filled())
                .put(Tag.AVG_PX, Price.format(Price.average(order.notional(), order.filled())));
    }
}
