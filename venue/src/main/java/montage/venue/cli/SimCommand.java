package montage.venue.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import montage.ops.Simulator;
import montage.venue.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "sim",
        description = "Shows how each simulated market behaves, in a running demo or 'ecn away'.",
        subcommands = {SimCommand.OfMarket.class, SimCommand.OfSymbol.class})
final class SimCommand extends OpsCommand {
    /** Posts its words to a path that ends with a name. */
    private abstract static class Change extends OpsCommand {
        @Parameters(index = "0", paramLabel = "NAME", description = "Which one.")
        private String name = "";

        @Parameters(index = "1..*", arity = "1..*", paramLabel = "KEY=VALUE", description = "What to change.")
        private List<String> pairs = new ArrayList<>();

        final Integer change(String path) {
            Map<String, String> words = new LinkedHashMap<>();
            for (String pair : pairs) {
                String[] parts = pair.split("=", 2);
                if (parts.length < 2 || words.put(parts[0], parts[1]) != null) {
                    throw new UserError("each change is written once, as KEY=VALUE, and '" + pair + "' is not");
                }
            }
            act(path + escape(name), words);
            print(name + ": " + show(words));
            return 0;
        }
    }

    @CommandLine.Command(
            name = "market",
            description = {
                "Changes how a market behaves, until the simulation stops.",
                "Milliseconds: latency, jitter, outage. Shares: hidden. On or off: link, feed, answers.",
                "Percent: fade, reject, cancel, duplicate, late, bust, drop, stall.",
                "Example: ecn sim market NYSE latency=1500 reject=10"
            })
    static final class OfMarket extends Change {
        @Override
        public Integer call() {
            return change("/api/sim/markets/");
        }
    }

    @CommandLine.Command(
            name = "symbol",
            description = {
                "Has the listing market halt a symbol or restrict its short sales, or moves its price.",
                "Example: ecn sim symbol ACME halt=on ssr=off price=44.00"
            })
    static final class OfSymbol extends Change {
        @Override
        public Integer call() {
            return change("/api/sim/symbols/");
        }
    }

    @Override
    public Integer call() {
        TextTable table = new TextTable("MARKET", "TRAITS");
        for (Simulator.SimulatedMarket market : fetch("/api/sim/markets", Simulator.SimulatedMarket[].class)) {
            table.add(market.name(), market.traits().isEmpty() ? null : show(market.traits()));
        }
        print(table);
        return 0;
    }

    private static String show(Map<String, String> words) {
        return words.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
