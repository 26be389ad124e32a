package montage.router.wire;

import montage.fix.BadField;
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
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.order.Child;
import montage.matcher.order.Terms;
import montage.router.Router;
import montage.sequencer.Exchange;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The order session to one away market. A child that a crash or a lost connection cut off goes by resend. */
final class OrderLink implements SessionListener {
    private static final Logger LOG = LoggerFactory.getLogger(OrderLink.class);

    private final String market;
    private final Exchange exchange;
    private final Router router;
    private final FixSession session;

    OrderLink(AwayMarket market, String compId, FixEngine engine, Exchange exchange, Router router) {
        this.market = market.name();
        this.exchange = exchange;
        this.router = router;
        exchange.apply(new Command.Link(market.name(), false));
        session = engine.initiate(SessionSpec.durable(FixVersion.FIX44, compId, market.name()), market.address(), this);
    }

    FixSession session() {
        return session;
    }

    void send(Event.Routed routed) {
        Terms terms = routed.order().terms();
        session.send(ChildOrders.write(
                routed.child(), terms.symbol(), terms.marking(), routed.at().time()));
    }

    void send(Event.Recalled recalled) {
        Child child = recalled.child();
        Terms terms = recalled.order().terms();
        session.send(new Outgoing("F")
                .put(Tag.CL_ORD_ID, "X" + child.id())
                .put(Tag.ORIG_CL_ORD_ID, child.id())
                .put(Tag.SYMBOL, terms.symbol())
                .put(Tag.SIDE, Sides.code(terms.marking()))
                .put(Tag.ORDER_QTY, child.quantity())
                .time(Tag.TRANSACT_TIME, recalled.at().time()));
    }

    @Override
    public void onLogon(FixSession unused) {
        exchange.apply(new Command.Link(market, true));
    }

    @Override
    public void onLogout(FixSession unused) {
        exchange.apply(new Command.Link(market, false));
    }

    @Override
    public boolean mayReset() {
        return router.openChildren().stream().noneMatch(child -> child.market().equals(market));
    }

    @Override
    public void onMessage(FixSession unused, Incoming message) throws BadField {
        if (message.type().equals("8")) {
            report(message);
        } else if (message.type().equals("j") && message.has(Tag.BUSINESS_REJECT_REF_ID)) {
            giveBack(message.number(Tag.BUSINESS_REJECT_REF_ID), true, message);
        } else {
            LOG.warn("{} sent a message that settles no child: {}", market, message);
        }
    }

    private void report(Incoming report) throws BadField {
        long child = report.number(report.has(Tag.ORIG_CL_ORD_ID) ? Tag.ORIG_CL_ORD_ID : Tag.CL_ORD_ID);
        switch (report.text(Tag.EXEC_TYPE)) {
            case "F" ->
                apply(new Command.ChildFilled(
                        market,
                        child,
                        report.text(Tag.EXEC_ID),
                        report.shares(Tag.LAST_QTY),
                        report.price(Tag.LAST_PX)));
            // Done for the day, cancelled, expired.
            case "3", "4", "C" -> giveBack(child, false, report);
            case "8" -> giveBack(child, true, report);
            // New, pending cancel and pending new change nothing.
            case "0", "6", "A" -> {}
            default -> LOG.warn("{} sent a report that settles no child: {}", market, report);
        }
    }

    private void giveBack(long child, boolean rejected, Incoming report) {
        apply(new Command.ChildReturned(market, child, rejected, report.text(Tag.TEXT, "")));
    }

    private void apply(Command.Away report) {
        for (Event event : exchange.apply(report)) {
            if (event instanceof Event.Disputed disputed) {
                LOG.error("Nothing was booked for {}: {}", report, disputed.problem());
            }
        }
    }
}
