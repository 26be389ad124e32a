package montage.venue;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montage.acceptor.Member;
import montage.matcher.market.Firm;
import montage.matcher.market.Security;
import montage.matcher.rulebook.Rulebook;
import montage.router.RoutingPlan;

/**
 * All that a venue is built from.
 *
 * @param sync whether each commit is forced to the disk
 * @param addresses where each market of the routing plan listens, by name
 */
public record VenuePlan(
        Rulebook rulebook,
        String compId,
        InetSocketAddress fixAddress,
        boolean sync,
        List<Firm> firms,
        List<Member> members,
        List<Security> securities,
        RoutingPlan routing,
        Map<String, InetSocketAddress> addresses) {
    /** The venue's own, its members' and its away markets'. */
    public Set<String> compIds() {
        return Stream.of(Stream.of(compId), members.stream().map(Member::compId), addresses.keySet().stream())
                .flatMap(ids -> ids)
                .collect(Collectors.toSet());
    }
}
