package montage.matcher.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import montage.matcher.book.Market;
import montage.matcher.book.Slice;
import montage.matcher.market.Side;

/** The slices that a change might move: those that float, and those that the opposite quote or a band has reached. */
final class Candidates {
    private Candidates() {}

    /** Each side in priority, the two interleaved by age. The rest of the book is never visited. */
    static List<Slice> of(Market market, boolean disturbed) {
        boolean reached = disturbed
                || market.isShortSaleRestricted()
                || market.hasLeftLockedQuote(Side.BUY)
                || market.hasLeftLockedQuote(Side.SELL);
        if (!reached && market.book().floating().isEmpty()) {
            return List.of();
        }
        Deque<Slice> bids = of(market, Side.BUY, reached);
        Deque<Slice> offers = of(market, Side.SELL, reached);
        List<Slice> merged = new ArrayList<>();
        while (!bids.isEmpty() && !offers.isEmpty()) {
            merged.add((bids.getFirst().stamp() < offers.getFirst().stamp() ? bids : offers).removeFirst());
        }
        merged.addAll(bids);
        merged.addAll(offers);
        return merged;
    }

    private static Deque<Slice> of(Market market, Side side, boolean reached) {
        SortedSet<Slice> slices = new TreeSet<>(Slice.BY_PRIORITY);
        for (Slice slice : market.book().floating()) {
            if (slice.side() == side) {
                slices.add(slice);
            }
        }
        if (reached) {
            slices.addAll(
                    market.book().side(side).reaching(side.cap(market.national(side.opposite()), market.band(side))));
        }
        return new ArrayDeque<>(slices);
    }
}
