package montage.router;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import montage.matcher.engine.Parent;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Side;

/** One wave of children: to each protected quote that an order can reach, best price first, for its displayed size. */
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

    void run() {
        // Rule 600(b)(30): an order is an ISO only while every better quote is being swept in full.
        boolean sweptSoFar = true;
        boolean first = true;
        for (List<ProtectedQuote> level : levels()) {
            if (sweptSoFar && !first) {
                parent.takeBookBehindSweep(level.get(0).price());
            }
            boolean iso = sweptSoFar;
            for (ProtectedQuote quote : level) {
                sweptSoFar &= send(quote, iso) == quote.size();
            }
            first = false;
        }
    }

    private Collection<List<ProtectedQuote>> levels() {
        Side side = parent.terms().side();
        return parent.marketableQuotes().stream()
                .sorted(Comparator.comparingInt(quote -> markets.indexOf(quote.market())))
                .collect(Collectors.groupingBy(quote -> side.lead(quote.price(), 0), TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Gives the number of shares sent. */
    private int send(ProtectedQuote quote, boolean iso) {
        String symbol = parent.terms().symbol();
        int shares = Math.min(parent.unsent(), claims.unclaimed(symbol, quote, parent.now()));
        if (shares <= 0 || !markets.contains(quote.market()) || parent.hasVisited(quote)) {
            return 0;
        }
        claims.claim(symbol, quote, shares, parent.now());
        parent.send(children.create(parent.id(), quote, shares, iso), quote);
        return shares;
    }
}
