package montage.venue.cli;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import montage.matcher.time.MarketTime;
import montage.ops.RouterDesk;
import montage.venue.UserError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "routing",
        description = "Shows the away markets, the children that are out, those in doubt, and the latest trouble.",
        subcommands = {RoutingCommand.SelfHelp.class, RoutingCommand.Resolve.class})
final class RoutingCommand extends OpsCommand {
    @CommandLine.Command(
            name = "self-help",
            description = "Declares self-help against a market, so that its quotes are ignored, or lifts it.")
    static final class SelfHelp extends OpsCommand {
        @Parameters(index = "0", paramLabel = "MARKET", description = "The away market.")
        private String market = "";

        @Parameters(index = "1", paramLabel = "on|off", description = "Whether it is to stand.")
        private String state = "";

        @Override
        public Integer call() {
            act("/api/markets/" + escape(market) + "/self-help", Map.of("state", state, "operator", operator()));
            print("Self-help against " + market + " is " + state + ".");
            return 0;
        }
    }

    @CommandLine.Command(
            name = "resolve",
            description =
                    "Ends a child that is in doubt, once its market has confirmed by other means what became of it.")
    static final class Resolve extends OpsCommand {
        @Parameters(index = "0", paramLabel = "CHILD", description = "The child's number.")
        private String child = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "QTY",
                description = "The shares that it filled beyond those already booked, if any.")
        private @Nullable String quantity;

        @Parameters(index = "2", arity = "0..1", paramLabel = "@PRICE", description = "Their price.")
        private String price = "";

        @Override
        public Integer call() {
            if (quantity != null && price.isEmpty()) {
                throw new UserError("a last fill needs its price, as in: 100 @50.10");
            }
            act(
                    "/api/children/" + escape(child) + "/resolve",
                    quantity == null
                            ? Map.of("operator", operator())
                            : Map.of(
                                    "operator",
                                    operator(),
                                    "quantity",
                                    quantity,
                                    "price",
                                    price.replaceFirst("^@", "")));
            print("Child " + child + " is resolved.");
            return 0;
        }
    }

    @Override
    public Integer call() {
        RouterDesk.State state = fetch("/api/routing", RouterDesk.State.class);
        TextTable markets = new TextTable("MARKET", "KIND", "ORDERS", "QUOTES", "SELF-HELP");
        state.markets()
                .forEach(market -> markets.add(
                        market.name(),
                        market.kind(),
                        market.linked() ? "up" : "down",
                        market.quoting() ? "up" : "down",
                        market.selfHelp()));
        print(markets);
        print("");
        TextTable children =
                new TextTable("CHILD", "ORDER", "MARKET", "QTY", "PRICE", "STAY", "FILLED", "HELD", "IN DOUBT");
        state.children()
                .forEach(child -> children.add(
                        child.id(),
                        child.orderId(),
                        child.market(),
                        child.quantity(),
                        child.price(),
                        child.stay() + (child.recalled() ? ", recalled" : ""),
                        child.filled(),
                        child.left(),
                        child.doubt()));
        if (state.children().isEmpty()) {
            print("No child is out.");
        } else {
            print(children);
        }
        if (!state.events().isEmpty()) {
            TextTable events = new TextTable("MARKET TIME", "MARKET", "EVENT", "CHILD", "OPERATOR", "DETAIL");
            state.events()
                    .forEach(event -> events.add(
                            MarketTime.local(MarketTime.of(Instant.parse(event.happenedAt())))
                                    .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)),
                            event.market(),
                            event.kind(),
                            event.childId(),
                            event.operator(),
                            event.text()));
            print("");
            print(events);
        }
        return 0;
    }

    private static String operator() {
        return System.getProperty("user.name", "unknown");
    }
}
