package montage.venue;

import java.net.InetSocketAddress;
import java.util.List;
import montage.acceptor.Member;
import montage.matcher.market.Firm;
import montage.matcher.market.Security;
import montage.matcher.rulebook.Rulebook;
import montage.router.wire.AwayMarket;

/**
 * All that a venue is built from.
 *
 * @param sync whether each commit is forced to the disk
 * @param markets the away markets, in the order of the routing table
 */
public record VenuePlan(
        Rulebook rulebook,
        String compId,
        InetSocketAddress fixAddress,
        boolean sync,
        List<Firm> firms,
        List<Member> members,
        List<Security> securities,
        List<AwayMarket> markets) {}
