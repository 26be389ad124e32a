package montage.matcher.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Slice;
import montage.matcher.event.Event;
import montage.matcher.event.Moment;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import montage.matcher.rulebook.Review;

/**
 * Brings a book to rest after something has changed. It ends, because every round either trades shares or counts
 * against some order's update limit.
 */
final class Repricing {
    private final Ledger ledger;
    private final Matching matching;
    private final Entry entry;
    private final Closing closing;

    /** The slices of one order that leave their places together. */
    private static final class Mover {
        private final Order order;
        private final List<Slice> slices = new ArrayList<>();
        private final Reason reason;
        private boolean whole;
        private boolean renewed;
        private int front;

        Mover(Order order, Reason reason) {
            this.order = order;
            this.reason = reason;
        }
    }

    Repricing(Ledger ledger, Matching matching, Entry entry, Closing closing) {
        this.ledger = ledger;
        this.matching = matching;
        this.entry = entry;
        this.closing = closing;
    }

    /**
     * Runs to a fixed point.
     *
     * @param disturbed whether the away quotes or the conditions changed, and not only this book
     */
    void settle(Market market, boolean disturbed) {
        if (!market.isTrading()) {
            return;
        }
        do {
            for (Order order = matching.nextDepleted(); order != null; order = matching.nextDepleted()) {
                entry.replenish(order);
            }
        } while (reprice(market, disturbed || market.isShortSaleRestricted()) || matching.uncross(market));
    }

    private boolean reprice(Market market, boolean disturbed) {
        if (!disturbed && market.book().floating().isEmpty()) {
            return false;
        }
        Map<Order, Mover> movers = new LinkedHashMap<>();
        Mover pouncer = null;
        boolean closedAny = false;
        for (Slice slice : candidates(market, disturbed)) {
            if (slice.quantity() == 0) {
                continue;
            }
            try {
                Review review = ledger.type(slice).review(slice);
                if (review instanceof Review.Move move) {
                    moverOf(slice, move.reason(), movers).slices.add(slice);
                } else if (review instanceof Review.Renew renew) {
                    Mover mover = moverOf(slice, renew.reason(), movers);
                    mover.whole = true;
                    mover.renewed = true;
                } else if (review instanceof Review.Pounce pounce && pouncer == null && wouldTrade(slice, pounce)) {
                    pouncer = new Mover(slice.order(), pounce.reason());
                    pouncer.whole = true;
                }
            } catch (Refusal refusal) {
                closing.close(slice.order(), refusal.reason());
                closedAny = true;
            }
        }
        // A cancellation may have changed the quote that the other reviews saw, and a pounce needs prices at rest.
        if (closedAny) {
            return true;
        }
        List<Mover> chosen = movers.isEmpty() && pouncer != null ? List.of(pouncer) : List.copyOf(movers.values());
        reenter(chosen);
        return !chosen.isEmpty();
    }

    /** All leave the book before any returns, so that none trades at a price that another is about to give up. */
    private void reenter(List<Mover> movers) {
        List<Mover> first = new ArrayList<>();
        List<Mover> last = new ArrayList<>();
        for (Mover mover : movers) {
            // A hidden peg follows the NBBO, so it waits until this venue's displayed orders are back in it.
            boolean hidden = mover.order.slices().stream()
                    .noneMatch(slice -> slice.placement().isDisplayed());
            if (pull(mover)) {
                (mover.renewed && hidden ? last : first).add(mover);
            }
        }
        first.addAll(last);
        for (Mover mover : first) {
            if (mover.order.loose() > 0) {
                entry.work(mover.order, mover.renewed ? Entry.Occasion.RENEWED : Entry.Occasion.RETURNED, mover.front);
            }
        }
    }

    private boolean pull(Mover mover) {
        Order order = mover.order;
        if (order.countUpdate() >= order.handling().updateLimit()) {
            closing.close(order, Cause.UPDATE_LIMIT);
            return false;
        }
        Moment at = order.market().moment();
        for (Slice slice : List.copyOf(mover.whole ? order.slices() : mover.slices)) {
            mover.front += slice.isReserve() ? 0 : slice.quantity();
            order.market().book().remove(slice);
        }
        ledger.publish(order, new Event.Reentered(at, order.state(), mover.reason));
        return true;
    }

    private boolean wouldTrade(Slice slice, Review.Pounce pounce) {
        return matching.wouldTrade(new Arrival(slice.order(), slice.placement().basis(), false), pounce.reach());
    }

    private static Mover moverOf(Slice slice, Reason reason, Map<Order, Mover> movers) {
        return movers.computeIfAbsent(slice.order(), order -> new Mover(order, reason));
    }

    /** Each side in priority, the two interleaved by age. */
    private static List<Slice> candidates(Market market, boolean disturbed) {
        Deque<Slice> bids = candidates(market, Side.BUY, disturbed);
        Deque<Slice> offers = candidates(market, Side.SELL, disturbed);
        List<Slice> merged = new ArrayList<>();
        while (!bids.isEmpty() && !offers.isEmpty()) {
            merged.add((bids.getFirst().stamp() < offers.getFirst().stamp() ? bids : offers).removeFirst());
        }
        merged.addAll(bids);
        merged.addAll(offers);
        return merged;
    }

    /** The floating slices, and those that the opposite quote or a band has reached. The rest are never visited. */
    private static Deque<Slice> candidates(Market market, Side side, boolean disturbed) {
        SortedSet<Slice> slices = new TreeSet<>(Slice.BY_PRIORITY);
        for (Slice slice : market.book().floating()) {
            if (slice.side() == side) {
                slices.add(slice);
            }
        }
        if (disturbed) {
            slices.addAll(
                    market.book().side(side).reaching(side.cap(market.national(side.opposite()), market.band(side))));
        }
        return new ArrayDeque<>(slices);
    }
}
