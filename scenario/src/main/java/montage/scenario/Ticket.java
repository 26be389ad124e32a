package montage.scenario;

import montage.matcher.market.Price;
import montage.matcher.order.Status;

/** One of a scenario's orders, as its sender knows it. */
final class Ticket {
    final String name;
    Tape.Standing standing = new Tape.Standing(0, Status.OPEN, 0, 0, Price.NONE, "");

    /** The ClOrdID of its last cancel or replace, and what became of that. */
    String requestId = "";

    String request = "-";
    String refusal = "";

    Ticket(String name) {
        this.name = name;
    }
}
