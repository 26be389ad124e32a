package montage.matcher.engine;

import montage.matcher.book.Order;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Amendment;
import montage.matcher.rulebook.Refusal;

/** Cancels and replaces. One that finds children out takes the order off the book and waits for them. */
final class Requests {
    private final Ledger ledger;
    private final Entry entry;
    private final Closing closing;

    Requests(Ledger ledger, Entry entry, Closing closing) {
        this.ledger = ledger;
        this.entry = entry;
        this.closing = closing;
    }

    void receive(Command.Request request, Order order) {
        try {
            if (order.pending() != null) {
                throw new Refusal(ledger.reason(Cause.REQUEST_PENDING));
            }
            if (request instanceof Command.Replace replace) {
                Amendment amendment = ledger.rulebook().amend(order, replace.terms());
                if (!defer(request, order)) {
                    replace(order, replace, amendment, Entry.Occasion.SENT);
                }
            } else {
                ledger.rulebook().checkCancel(order);
                if (!defer(request, order)) {
                    closing.closeOnRequest(order, request);
                }
            }
        } catch (Refusal refusal) {
            refuse(request, refusal.reason());
        }
    }

    /** Answers any waiting request, now that the last child is back, and sends what is left on its way. */
    void resume(Order order) {
        Command.Request request = order.pending();
        order.setPending(null);
        if (order.isOpen() && request instanceof Command.Cancel) {
            closing.closeOnRequest(order, request);
            return;
        }
        Reason ending = order.ending();
        if (order.isOpen() && ending != null) {
            closing.close(order, ending);
        }
        if (request != null && !order.isOpen()) {
            refuse(request, ledger.reason(Cause.TOO_LATE));
        } else if (request instanceof Command.Replace replace) {
            replaceOnReturn(order, replace);
        } else if (order.isOpen()) {
            entry.begin(order, Entry.Occasion.RETURNED);
        }
    }

    void refuse(Command.Request request, Reason reason) {
        ledger.publish(new Event.Refused(ledger.clock().now(), request, reason));
    }

    private boolean defer(Command.Request request, Order order) {
        if (order.routed() == 0) {
            return false;
        }
        order.market().book().withdraw(order);
        order.setPending(request);
        ledger.publish(order, new Event.Deferred(order.market().moment(), order.state(), request));
        return true;
    }

    private void replaceOnReturn(Order order, Command.Replace request) {
        try {
            Amendment amendment = ledger.rulebook().amend(order, request.terms());
            replace(order, request, amendment, Entry.Occasion.RENEWED);
            if (!amendment.keepsPriority()) {
                return;
            }
        } catch (Refusal refusal) {
            refuse(request, refusal.reason());
        }
        if (order.isOpen()) {
            entry.begin(order, Entry.Occasion.RETURNED);
        }
    }

    private void replace(Order order, Command.Replace request, Amendment amendment, Entry.Occasion occasion) {
        int open = amendment.terms().quantity() - order.filled();
        if (open <= 0) {
            closing.closeOnRequest(order, request);
            return;
        }
        boolean keeps = amendment.keepsPriority();
        String previousId = order.terms().origin().clientId();
        order.market().book().trim(order, keeps ? order.resting() - open : order.resting());
        ledger.restate(order, amendment.terms(), amendment.handling());
        Reason note = keeps ? null : amendment.handling().note();
        ledger.publish(order, new Event.Replaced(order.market().moment(), order.state(), previousId, keeps, note));
        if (!keeps) {
            order.restamp();
            order.resetUpdates();
            entry.begin(order, occasion);
        } else if (amendment.ending() != null) {
            closing.close(order, amendment.ending());
        }
    }
}
