package montage.acceptor;

import montage.fix.BadField;
import montage.fix.BusinessRejects;
import montage.fix.FixSession;
import montage.fix.Incoming;
import montage.fix.SessionListener;

/** Hands each of a member's messages to the service that it is for. */
record Desk(Member member, OrderEntry orders, StatusFeed statuses, BookFeed books) implements SessionListener {
    @Override
    public void onMessage(FixSession session, Incoming message) throws BadField {
        if (message.type().equals("V")) {
            books.request(session, message);
        } else if (message.type().equals("e")) {
            statuses.request(session, message);
        } else if (member.role() == Member.Role.ORDERS) {
            orders.onMessage(session, message);
        } else {
            BusinessRejects.unsupported(session, message);
        }
    }

    @Override
    public void onLogout(FixSession session) {
        statuses.drop(session);
        books.drop(session);
        orders.onLogout(session);
    }
}
