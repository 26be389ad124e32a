package montage.router;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import montage.matcher.command.Command;
import montage.matcher.engine.Parent;
import montage.matcher.engine.Routing;
import montage.matcher.order.Child;
import montage.matcher.order.Route;
import montage.matcher.order.Terms;
import montage.matcher.state.StateReader;
import montage.matcher.state.StateWriter;
import montage.matcher.state.Stored;

/** Sends children for routable orders, and accounts for every share until it is filled or back. */
public final class Router implements Routing {
    private final List<String> table;
    private final Children children;
    private final Claims claims;
    private final Set<String> down = new TreeSet<>();
    private boolean linksChanged;

    /** The markets whose order sessions are down, as stored. */
    record Links(List<String> down) implements Stored {}

    /** Starts from recorded state. Among equal prices, markets are tried in the order of {@code table}. */
    public Router(List<String> table, StateReader state) {
        this.table = List.copyOf(table);
        children = new Children(state);
        claims = new Claims(state);
        state.only(Links.class).ifPresent(links -> down.addAll(links.down()));
    }

    /** Oldest first. */
    public List<Child> openChildren() {
        return children.open();
    }

    @Override
    public void route(Parent parent, Route route) {
        List<String> reachable =
                table.stream().filter(market -> !down.contains(market)).toList();
        String listing = parent.security().listing();
        if (route.plan() != Route.Plan.LISTING) {
            new Sweep(parent, reachable, children, claims).run(route);
        } else if (reachable.contains(listing)) {
            Terms terms = parent.terms();
            Child child = new Child(
                    children.nextId(), parent.id(), listing, parent.unsent(), terms.limit(), false, route.directed());
            parent.send(children.add(child, terms.side()), null);
        }
    }

    @Override
    public List<Child> recall(long orderId) {
        return children.recall(orderId);
    }

    @Override
    public void apply(Command.Away news, Parents parents) {
        if (news instanceof Command.ChildFilled fill) {
            children.fill(fill, parents);
        } else if (news instanceof Command.ChildReturned returned) {
            children.giveBack(returned, parents);
        } else if (news instanceof Command.Link link) {
            linksChanged |= link.up() ? down.remove(link.market()) : down.add(link.market());
        }
    }

    @Override
    public void save(StateWriter state) {
        children.save(state);
        claims.save(state);
        if (linksChanged) {
            state.put(new Links(List.copyOf(down)));
            linksChanged = false;
        }
    }
}
