package montage.router;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import montage.matcher.command.Command;
import montage.matcher.engine.Routing;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Child;
import montage.matcher.state.StateReader;
import montage.matcher.state.StateWriter;
import montage.matcher.state.Stored;
import org.jspecify.annotations.Nullable;

/** The children that are out. A report that does not fit one of them is disputed, and books nothing. */
final class Children {
    private final SortedMap<Long, Open> open = new TreeMap<>();
    private final Set<Long> changed = new TreeSet<>();
    private long lastId;

    /** A child that is out, as stored, with the away market's identifiers of its fills so far. */
    record Open(Child child, Side side, int left, List<String> executionIds, boolean recalled) implements Stored {
        Open with(int newLeft, List<String> ids) {
            return new Open(child, side, newLeft, ids, recalled);
        }

        @Override
        public String key() {
            return Long.toString(child.id());
        }
    }

    record LastId(long id) implements Stored {}

    Children(StateReader state) {
        state.all(Open.class).forEach(each -> open.put(each.child().id(), each));
        lastId = state.only(LastId.class).map(LastId::id).orElse(0L);
    }

    List<Child> open() {
        return open.values().stream().map(Open::child).toList();
    }

    long nextId() {
        return ++lastId;
    }

    Child add(Child child, Side side) {
        update(new Open(child, side, child.quantity(), List.of(), false));
        return child;
    }

    List<Child> recall(long orderId) {
        List<Open> resting = open.values().stream()
                .filter(each -> each.child().orderId() == orderId
                        && each.child().stay() != Child.Stay.IMMEDIATE
                        && !each.recalled())
                .toList();
        resting.forEach(each -> update(new Open(each.child(), each.side(), each.left(), each.executionIds(), true)));
        return resting.stream().map(Open::child).toList();
    }

    void fill(Command.ChildFilled fill, Routing.Parents parents) {
        Open before = find(fill, fill.childId(), parents);
        if (before == null) {
            return;
        }
        if (before.executionIds().contains(fill.executionId())) {
            parents.dispute(fill, "the fill was reported before");
        } else if (fill.quantity() <= 0 || fill.quantity() > before.left()) {
            parents.dispute(fill, "the child has " + before.left() + " shares left");
        } else if (fill.price() <= 0
                || before.side().crosses(fill.price(), before.child().price())) {
            parents.dispute(
                    fill,
                    "the price is beyond the child's limit of "
                            + Price.format(before.child().price()));
        } else {
            List<String> ids = Stream.concat(before.executionIds().stream(), Stream.of(fill.executionId()))
                    .toList();
            update(before.with(before.left() - fill.quantity(), ids));
            parents.fill(before.child(), fill.quantity(), fill.price());
        }
    }

    void giveBack(Command.ChildReturned returned, Routing.Parents parents) {
        Open before = find(returned, returned.childId(), parents);
        if (before != null) {
            update(before.with(0, before.executionIds()));
            parents.giveBack(before.child(), before.left(), returned.text(), before.recalled());
        }
    }

    void save(StateWriter state) {
        if (changed.isEmpty()) {
            return;
        }
        for (long id : changed) {
            Open child = open.get(id);
            if (child == null) {
                state.remove(Open.class, Long.toString(id));
            } else {
                state.put(child);
            }
        }
        changed.clear();
        state.put(new LastId(lastId));
    }

    private @Nullable Open find(Command.Away report, long id, Routing.Parents parents) {
        Open child = open.get(id);
        if (child == null || !child.child().market().equals(report.market())) {
            parents.dispute(report, "no such child is out at that market");
            return null;
        }
        return child;
    }

    private void update(Open child) {
        long id = child.child().id();
        changed.add(id);
        if (child.left() == 0) {
            open.remove(id);
        } else {
            open.put(id, child);
        }
    }
}
