package montage.venue;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import montage.acceptor.Member;
import montage.away.AwayPlan;
import montage.fix.FixVersion;
import montage.matcher.market.Firm;
import montage.matcher.market.Price;
import montage.matcher.market.Security;
import montage.matcher.rulebook.Rulebook;
import montage.router.wire.AwayMarket;
import montage.scenario.Setup;

/** The venue and away markets that {@code ecn demo} runs. */
public final class Demo {
    public static final String COMP_ID = "ECN";

    /** The session of {@code ecn order}, kept apart so that it never disturbs a client's sequence numbers. */
    public static final String TICKET = "TICKET";

    public static final int FIX_PORT = 9878;

    private static final long SEED = 1;
    private static final int STEP_MILLIS = 250;
    private static final List<AwayPlan.Stock> QUOTED = List.of(
            new AwayPlan.Stock(Security.plain("ACME", "NYSE"), 50 * Price.DOLLAR),
            new AwayPlan.Stock(
                    new Security("PILOT", 100, Price.CENT, 2, 3, "NSDQ", Price.NONE, List.of()), 10 * Price.DOLLAR));

    private Demo() {}

    /** The away markets take whatever ports are free, so two demos never meet there. */
    public static AwayPlan away() {
        Map<String, InetSocketAddress> markets = new LinkedHashMap<>();
        Setup.MARKETS.forEach(name -> markets.put(name, loopback(0)));
        return new AwayPlan(COMP_ID, markets, QUOTED, SEED, STEP_MILLIS);
    }

    public static VenuePlan venue(Rulebook rulebook, int fixPort, Map<String, InetSocketAddress> markets) {
        List<Member> members = List.of(
                Member.plain("CLIENT1", "FRMA", FixVersion.FIX42),
                Member.plain("CLIENT2", "FRMB", FixVersion.FIX44),
                Member.plain("CLIENT3", "FRMC", FixVersion.FIX50SP2),
                Member.plain(TICKET, "TCKT", FixVersion.FIX44));
        List<Firm> firms = List.of(new Firm("TCKT", List.of(Firm.Role.values()), List.of()));
        List<Security> securities = Stream.concat(
                        QUOTED.stream().map(AwayPlan.Stock::security),
                        Stream.of(Security.plain("ZVZZT", "NSDQ"), Security.plain("HERE", Security.LISTED_HERE)))
                .toList();
        List<AwayMarket> table = markets.entrySet().stream()
                .map(market -> new AwayMarket(market.getKey(), market.getValue()))
                .toList();
        return new VenuePlan(rulebook, COMP_ID, loopback(fixPort), true, firms, members, securities, table);
    }

    public static InetSocketAddress loopback(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }
}
