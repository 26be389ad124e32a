package montage.venue.cli;

import montage.store.OrderRow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "orders", description = "Shows the newest orders, oldest first.")
final class OrdersCommand extends OpsCommand {
    @Option(names = "--symbol", paramLabel = "SYMBOL", description = "Only this symbol's.")
    private @Nullable String symbol;

    @Option(names = "--session", paramLabel = "COMPID", description = "Only this session's.")
    private @Nullable String session;

    @Option(
            names = "--status",
            paramLabel = "STATUS",
            description = "Only open, filled, cancelled, expired or rejected ones.")
    private @Nullable String status;

    @Option(names = "--limit", paramLabel = "N", description = "At most this many (default: 200).")
    private int limit = 200;

    @Override
    public Integer call() {
        OrderRow[] orders = fetch(
                "/api/orders?limit=" + limit + filter("symbol", symbol) + filter("session", session)
                        + filter("status", status),
                OrderRow[].class);
        TextTable table = new TextTable(
                "ORDER", "SESSION", "CLORDID", "SIDE", "QTY", "SYMBOL", "PRICE", "TYPE", "STATUS", "OPEN", "FILLED",
                "AVERAGE", "REASON");
        for (OrderRow order : orders) {
            table.add(
                    order.id(),
                    order.session(),
                    order.clientId(),
                    order.side(),
                    order.quantity(),
                    order.symbol(),
                    order.price(),
                    order.type(),
                    order.status(),
                    order.open(),
                    order.filled(),
                    order.averagePrice(),
                    order.reason());
        }
        print(table);
        if (orders.length == limit) {
            print("These are the newest " + limit + "; --limit shows more.");
        }
        return 0;
    }

    private static String filter(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + escape(value);
    }
}
