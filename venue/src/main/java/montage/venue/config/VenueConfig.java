package montage.venue.config;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import montage.acceptor.Member;
import montage.fix.MarketDataTags;
import montage.fix.SessionSpec;
import montage.matcher.Rulebooks;
import montage.matcher.market.Firm;
import montage.matcher.market.Security;
import montage.matcher.rulebook.Rulebook;
import montage.venue.Demo;
import montage.venue.VenuePlan;

/** The file of {@code ecn serve}. */
public record VenueConfig(VenuePlan plan, Path data, InetSocketAddress ops) {

    public static VenueConfig read(Path file) {
        Table root = Table.read(file)
                .allowing(
                        "rulebook",
                        "comp-id",
                        "data",
                        "sync",
                        "fix",
                        "ops",
                        "rules",
                        "firm",
                        "session",
                        "symbol",
                        "market",
                        "routing",
                        "tables");
        Rulebook rulebook = rulebook(root);
        InetSocketAddress fix = root.table("fix").allowing("host", "port").address(Demo.FIX_PORT);
        InetSocketAddress ops = root.table("ops").allowing("host", "port").address(Demo.FIX_PORT + 1);
        root.check(ops.getPort() != fix.getPort(), "[fix] and [ops] have the same port");

        Set<String> compIds = new HashSet<>();
        String compId = root.unique(
                root.has("comp-id") ? root.parsed("comp-id", VenueConfig::ownCompId) : Demo.COMP_ID, compIds);
        RoutingConfig routing = RoutingConfig.read(root, rulebook, compIds);

        List<Member> members = root.tables("session").stream()
                .map(table -> Entries.member(table, rulebook, compIds))
                .toList();
        Set<String> symbols = new HashSet<>();
        List<Security> securities = root.tables("symbol").stream()
                .map(table -> Entries.security(table, routing.plan(), symbols))
                .toList();
        Set<String> mpids = new HashSet<>();
        List<Firm> firms = root.tables("firm").stream()
                .map(table -> Entries.firm(table, symbols, mpids))
                .toList();
        root.check(!members.isEmpty(), "there is no [[session]], so nobody could trade");
        root.check(!securities.isEmpty(), "there is no [[symbol]], so nothing could trade");

        VenuePlan plan = new VenuePlan(
                rulebook,
                compId,
                fix,
                root.flag("sync", true),
                firms,
                members,
                securities,
                routing.plan(),
                routing.addresses());
        return new VenueConfig(plan, root.parsed("data", Path::of), ops);
    }

    /** The venue's own CompID must leave room for the suffix of its market data sessions. */
    static String ownCompId(String id) {
        SessionSpec.checkCompId(SessionSpec.checkCompId(id) + MarketDataTags.SESSION_SUFFIX);
        return id;
    }

    private static Rulebook rulebook(Table root) {
        Table rules = root.table("rules");
        Map<String, String> settings = new HashMap<>();
        rules.keys()
                .forEach(key ->
                        settings.put(key, rules.isList(key) ? String.join(",", rules.texts(key)) : rules.text(key)));
        String name = root.text("rulebook");
        return root.checked(() -> Rulebooks.named(name, settings));
    }
}
