package montage.fix;

import java.util.stream.Stream;
import montage.matcher.market.Price;
import montage.matcher.order.Child;
import montage.matcher.order.Marking;

/** A child order as NewOrderSingle, as the router writes it and an away market reads it. */
public final class ChildOrders {
    /** Values of ExecInst (18): an ISO, and whether the market may route the order on. */
    private static final String ISO = "f";

    private static final String ROUTABLE = "g";
    private static final String NOT_ROUTABLE = "h";

    private ChildOrders() {}

    public static Outgoing write(Child child, String symbol, Marking marking, long time) {
        Child.Directed directed = child.directed();
        return new Outgoing("D")
                .put(Tag.CL_ORD_ID, child.id())
                .put(Tag.SECONDARY_CL_ORD_ID, child.orderId())
                .put(Tag.SYMBOL, symbol)
                .put(Tag.SIDE, Sides.code(marking))
                .put(Tag.LOCATE_REQD, Sides.locateRequired(marking))
                .put(Tag.ORDER_QTY, child.quantity())
                .put(Tag.ORD_TYPE, child.price() == Price.NONE ? "1" : "2")
                .price(Tag.PRICE, child.price())
                .put(Tag.TIME_IN_FORCE, code(child.stay()))
                .put(
                        Tag.EXEC_INST,
                        directed != null ? (directed.routable() ? ROUTABLE : NOT_ROUTABLE) : child.iso() ? ISO : null)
                .shares(Tag.MAX_FLOOR, directed == null ? 0 : directed.show())
                .time(Tag.TRANSACT_TIME, time);
    }

    public static Child read(Incoming message, String market) throws BadField {
        String instruction = message.text(Tag.EXEC_INST, "");
        String time = message.text(Tag.TIME_IN_FORCE, code(Child.Stay.DAY));
        Child.Stay stay = Stream.of(Child.Stay.values())
                .filter(each -> code(each).equals(time))
                .findFirst()
                .orElseThrow(() -> BadField.wrongValue(Tag.TIME_IN_FORCE, "0, 2, 3 or 7"));
        boolean directed =
                stay != Child.Stay.IMMEDIATE || instruction.equals(ROUTABLE) || instruction.equals(NOT_ROUTABLE);
        return new Child(
                message.number(Tag.CL_ORD_ID),
                message.has(Tag.SECONDARY_CL_ORD_ID) ? message.number(Tag.SECONDARY_CL_ORD_ID) : 0,
                market,
                message.shares(Tag.ORDER_QTY),
                message.has(Tag.PRICE) ? message.price(Tag.PRICE) : Price.NONE,
                instruction.equals(ISO),
                directed
                        ? new Child.Directed(
                                stay,
                                message.has(Tag.MAX_FLOOR) ? message.shares(Tag.MAX_FLOOR) : 0,
                                instruction.equals(ROUTABLE))
                        : null);
    }

    private static String code(Child.Stay stay) {
        return switch (stay) {
            case DAY -> "0";
            case OPENING -> "2";
            case IMMEDIATE -> "3";
            case CLOSING -> "7";
        };
    }
}
