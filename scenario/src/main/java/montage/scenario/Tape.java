package montage.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montage.matcher.market.Price;
import montage.matcher.order.Child;
import montage.matcher.order.Status;

/** What a stage has seen. It names orders by any of their ClOrdIDs, and belongs to the scenario's thread. */
public final class Tape {
    private final Map<String, Ticket> byName = new LinkedHashMap<>();
    private final Map<String, Ticket> byClientId = new HashMap<>();
    private final Deque<Trade> trades = new ArrayDeque<>();
    private final List<Child> recalled = new ArrayList<>();
    private final List<Child> unexpectedRoutes = new ArrayList<>();
    private final Map<Child, Integer> openChildren = new LinkedHashMap<>();

    /**
     * An order as last reported.
     *
     * @param orderId 0 if it was rejected before it got one
     * @param why the text of its rejection or cancellation
     */
    public record Standing(long orderId, Status status, int open, int filled, long average, String why) {}

    record Trade(String buy, String sell, int quantity, long price, String taker) {
        @Override
        public String toString() {
            return "trade " + buy + " " + sell + " " + quantity + " @" + Price.format(price) + " taker=" + taker;
        }
    }

    public void report(String clientId, Standing standing) {
        ticketFor(clientId).standing = standing;
    }

    /** The answer to a cancel or a replace. */
    public void answer(String requestId, boolean done, String refusal) {
        Ticket ticket = ticketFor(requestId);
        if (ticket.requestId.equals(requestId)) {
            ticket.request = done ? "done" : "refused";
            ticket.refusal = refusal;
        }
    }

    /** Consecutive trades of one pair at one price count as one. */
    public void trade(String buyId, String sellId, int quantity, long price, String takerId) {
        Trade trade =
                new Trade(ticketFor(buyId).name, ticketFor(sellId).name, quantity, price, ticketFor(takerId).name);
        Trade last = trades.peekLast();
        if (last != null
                && last.buy().equals(trade.buy())
                && last.sell().equals(trade.sell())
                && last.price() == price) {
            trades.removeLast();
            trade = new Trade(last.buy(), last.sell(), last.quantity() + quantity, price, last.taker());
        }
        trades.add(trade);
    }

    public void route(Child child) {
        unexpectedRoutes.add(child);
        openChildren.put(child, child.quantity());
    }

    /** The venue has asked a market for a child back. */
    public void recall(Child child) {
        recalled.add(child);
    }

    boolean isRecalled(long orderId, String market) {
        return recalled.stream()
                .anyMatch(child -> child.orderId() == orderId && child.market().equals(market));
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    /** Gives the new order's ClOrdID. */
    String open(String name) {
        Ticket ticket = new Ticket(name);
        if (byName.putIfAbsent(name, ticket) != null) {
            throw new IllegalArgumentException("there is already an order called " + name);
        }
        return newClientId(ticket);
    }

    /** Gives the request's ClOrdID. */
    String request(Ticket ticket) {
        ticket.requestId = newClientId(ticket);
        ticket.request = "pending";
        return ticket.requestId;
    }

    Ticket ticket(String name) {
        Ticket ticket = byName.get(name);
        if (ticket == null) {
            throw new IllegalArgumentException("there is no order called " + name);
        }
        return ticket;
    }

    String nameOf(long orderId) {
        return byName.values().stream()
                .filter(ticket -> ticket.standing.orderId() == orderId)
                .map(ticket -> ticket.name)
                .findFirst()
                .orElse("#" + orderId);
    }

    /** The trades that no step has expected yet, oldest first. */
    Deque<Trade> trades() {
        return trades;
    }

    List<Child> unexpectedRoutes() {
        return unexpectedRoutes;
    }

    /** The shares left of each child that its market has not finished, oldest first. */
    Map<Child, Integer> openChildren() {
        return openChildren;
    }

    String describe(Child child) {
        return "route " + nameOf(child.orderId()) + " " + child.market() + " " + child.quantity() + " @"
                + Price.show(child.price()) + (child.iso() ? " iso" : "");
    }

    private String newClientId(Ticket ticket) {
        String clientId = "C" + (byClientId.size() + 1);
        byClientId.put(clientId, ticket);
        return clientId;
    }

    private Ticket ticketFor(String clientId) {
        return requireNonNull(byClientId.get(clientId), clientId);
    }
}
