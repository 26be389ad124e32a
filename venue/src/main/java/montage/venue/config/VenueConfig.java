package montage.venue.config;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import montage.acceptor.Member;
import montage.acceptor.dialect.Dialect;
import montage.acceptor.dialect.NotOffered;
import montage.fix.FixVersion;
import montage.fix.MarketDataTags;
import montage.fix.SessionSpec;
import montage.matcher.Rulebooks;
import montage.matcher.market.Firm;
import montage.matcher.market.Security;
import montage.matcher.order.Marking;
import montage.matcher.order.Origin;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Rulebook;
import montage.router.Destination;
import montage.scenario.OrderWords;
import montage.scenario.Words;
import montage.venue.Demo;
import montage.venue.VenuePlan;

/** The file of {@code ecn serve}. */
public record VenueConfig(VenuePlan plan, Path data, int opsPort) {
    private static final Pattern MPID = Pattern.compile("[A-Z0-9]{1,8}");
    private static final Pattern PASSWORD = Pattern.compile("[ -~]+");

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
        int opsPort = root.table("ops").allowing("port").number("port", Demo.FIX_PORT + 1, 1, 0xFFFF);
        root.check(opsPort != fix.getPort(), "[fix] and [ops] have the same port");

        Set<String> compIds = new HashSet<>();
        String compId = root.unique(
                root.has("comp-id") ? root.parsed("comp-id", VenueConfig::ownCompId) : Demo.COMP_ID, compIds);
        RoutingConfig routing = RoutingConfig.read(root, rulebook, compIds);
        List<String> markets = routing.plan().markets().stream()
                .filter(Destination::isLit)
                .map(Destination::name)
                .toList();
        List<Member> members = root.tables("session").stream()
                .map(table -> member(table, rulebook, compIds))
                .toList();
        Set<String> symbols = new HashSet<>();
        List<Security> securities = root.tables("symbol").stream()
                .map(table -> security(table, markets, symbols))
                .toList();
        Set<String> mpids = new HashSet<>();
        List<Firm> firms = root.tables("firm").stream()
                .map(table -> firm(table, symbols, mpids))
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
        return new VenueConfig(plan, root.parsed("data", Path::of), opsPort);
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

    private static Member member(Table table, Rulebook rulebook, Set<String> compIds) {
        table.allowing("comp-id", "firm", "version", "password", "restatements", "stp", "options");
        String password = table.has("password") ? table.text("password") : null;
        table.check(password == null || PASSWORD.matcher(password).matches(), "'password' must be printable ASCII");
        Member member = new Member(
                table.unique(table.parsed("comp-id", SessionSpec::checkCompId), compIds),
                mpid(table, "firm"),
                table.parsed("version", FixVersion::labelled),
                password,
                portOptions(table, Dialect.of(rulebook.name())),
                table.has("stp")
                        ? table.parsed(
                                "stp", word -> options(List.of("stp=" + word)).selfTrade())
                        : null,
                table.flag("restatements", false));
        try {
            Dialect.of(rulebook.name()).checkPort(member.options(), member.selfTrade());
        } catch (NotOffered e) {
            table.check(false, e.text());
        }
        return member;
    }

    private static Map<String, String> portOptions(Table table, Dialect dialect) {
        List<String> words = table.texts("options");
        for (String word : words) {
            table.check(
                    dialect.portOptions().contains(word.split("=", 2)[0]),
                    "'" + word + "' is not an option of a port; there are "
                            + String.join(", ", new TreeSet<>(dialect.portOptions())));
        }
        return table.checked(() -> options(words).options());
    }

    /** A port's options are written as in scenarios. */
    private static Terms options(List<String> words) {
        Terms bare = Terms.of(new Origin("", "", "", null), "", Marking.BUY, 0).build();
        return OrderWords.read(new Words(words), bare, LocalDate.EPOCH);
    }

    private static Security security(Table table, List<String> markets, Set<String> symbols) {
        table.allowing("name", "lot", "tick", "tier", "pilot", "listing", "close", "corporate-actions");
        String listing = table.text("listing", markets.isEmpty() ? Security.LISTED_HERE : markets.get(0));
        table.check(
                listing.equals(Security.LISTED_HERE) || markets.contains(listing),
                "'listing' must be self or the name of a lit [[market]], not '" + listing + "'");
        return Symbols.read(table, listing, symbols);
    }

    private static Firm firm(Table table, Set<String> symbols, Set<String> mpids) {
        table.allowing("mpid", "roles", "symbols");
        List<Firm.Role> roles = new ArrayList<>();
        for (String role : table.texts("roles")) {
            table.check(
                    List.of("maker", "retail", "rlp").contains(role),
                    "a role is maker, retail or rlp, not '" + role + "'");
            roles.add(Firm.Role.valueOf(role.toUpperCase(Locale.ROOT)));
        }
        table.texts("symbols")
                .forEach(symbol ->
                        table.check(symbols.contains(symbol), "there is no [[symbol]] named '" + symbol + "'"));
        return new Firm(table.unique(mpid(table, "mpid"), mpids), roles, table.texts("symbols"));
    }

    private static String mpid(Table table, String key) {
        table.check(
                MPID.matcher(table.text(key)).matches(),
                "'" + key + "' must be 1 to 8 capitals or digits, not '" + table.text(key) + "'");
        return table.text(key);
    }
}
