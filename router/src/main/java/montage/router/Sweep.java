package montage.router;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import montage.matcher.engine.Parent;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Side;
import montage.matcher.order.Child;
import montage.matcher.order.Route;

/** One wave of children to the protected quotes that an order can reach, best first, for their displayed size. */
final class Sweep {
    private final Parent parent;
    private final List<String> markets;
    private final Children children;
    private final Claims claims;

    /** {@code markets} are those that can take an order now, in the routing table's order. */
    Sweep(Parent parent, List<String> markets, Children children, Claims claims) {
        this.parent = parent;
        this.markets = markets;
        this.children = children;
        this.claims = claims;
    }

    void run(Route route) {
        if (parent.marketableQuotes().stream().allMatch(quote -> sendable(quote) == 0)) {
            return;
        }
        parent.takeLastResort();
        // Rule 600(b)(30): an order is an ISO only while every better quote is being swept in full.
        boolean sweptSoFar = true;
        int sent = 0;
        for (List<ProtectedQuote> level : levels()) {
            if (sent > 0 && route.plan() == Route.Plan.BEST_PRICE) {
                return;
            }
            if (sent > 0 && sweptSoFar) {
                parent.takeBookBehindSweep(level.get(0).price());
            }
            boolean iso = sweptSoFar;
            for (ProtectedQuote quote : level) {
                int shares = send(quote, iso);
                sweptSoFar &= shares == quote.size();
                sent += shares;
            }
        }
        // An order that posts at once must first clear this book up to its limit.
        if (sweptSoFar && !route.holdsRest()) {
            parent.takeBookBehindSweep(parent.limit());
        }
    }

    private Collection<List<ProtectedQuote>> levels() {
        Side side = parent.terms().side();
        return parent.marketableQuotes().stream()
                .sorted(Comparator.comparingInt(quote -> markets.indexOf(quote.market())))
                .collect(Collectors.groupingBy(quote -> side.lead(quote.price(), 0), TreeMap::new, Collectors.toList()))
                .values();
    }

    private int sendable(ProtectedQuote quote) {
        boolean open = markets.contains(quote.market()) && !parent.hasVisited(quote);
        return open ? Math.min(parent.unsent(), claims.unclaimed(parent.terms().symbol(), quote, parent.now())) : 0;
    }

    /** Gives the number of shares sent. */
    private int send(ProtectedQuote quote, boolean iso) {
        int shares = sendable(quote);
        if (shares > 0) {
            claims.claim(parent.terms().symbol(), quote, shares, parent.now());
            Child child = new Child(children.nextId(), parent.id(), quote.market(), shares, quote.price(), iso, null);
            parent.send(children.add(child, parent.terms().side()), quote);
        }
        return shares;
    }
}
