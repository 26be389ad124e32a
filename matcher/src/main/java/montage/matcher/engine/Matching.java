package montage.matcher.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import montage.matcher.book.BookSide;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Slice;
import montage.matcher.event.Event;
import montage.matcher.event.Liquidity;
import montage.matcher.event.Moment;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Reason;
import montage.matcher.order.SelfTrade;
import montage.matcher.rulebook.Arrival;
import org.jspecify.annotations.Nullable;

/** The match loop. */
final class Matching {
    private final Ledger ledger;
    private final Protection protection;
    private final Closing closing;

    /** Reserve orders that have traded. They replenish once the incoming order is done. */
    private final Deque<Order> depleted = new ArrayDeque<>();

    Matching(Ledger ledger, Closing closing) {
        this.ledger = ledger;
        this.protection = new Protection(ledger);
        this.closing = closing;
    }

    /** Trades the order's loose shares against the book, in priority, as far as {@code reach}. */
    void take(Arrival incoming, long reach) {
        Order order = incoming.order();
        BookSide contra = contra(incoming);
        Slice resting = contra.first();
        if (!isWithin(reach, resting) || !isWorthStarting(incoming, reach, order.loose())) {
            return;
        }
        for (; resting != null && isWithin(reach, resting) && order.loose() > 0; resting = contra.after(resting)) {
            long price = protection.price(incoming, resting);
            if (protection.isOutOfBounds(resting, price)) {
                passOver(order, resting, ledger.reason(Cause.TRADE_THROUGH));
                return;
            }
            Reason obstacle = protection.obstacle(incoming, reach, order.loose(), resting, price);
            if (obstacle != null) {
                passOver(order, resting, obstacle);
            } else if (!preventSelfTrade(order, resting.order())) {
                trade(order, resting, Math.min(order.loose(), resting.quantity()), price);
            }
        }
    }

    /** Whether a resting order would trade if it came in again with this reach. */
    boolean wouldTrade(Arrival incoming, long reach) {
        Order order = incoming.order();
        return available(incoming, reach, order.open() - order.routed()) >= Math.max(1, order.minimum());
    }

    /**
     * Lets one pair of resting orders trade that lock or cross each other and are no longer kept apart. The later one
     * takes. An order with a minimum meets only incoming orders.
     */
    boolean uncross(Market market) {
        Slice bestBid = market.book().side(Side.BUY).first();
        Slice bestOffer = market.book().side(Side.SELL).first();
        if (bestBid == null || bestOffer == null || bestBid.ranked() < bestOffer.ranked()) {
            return false;
        }
        for (Slice bid : market.book().side(Side.BUY).reaching(bestOffer.ranked())) {
            for (Slice offer : market.book().side(Side.SELL).reaching(bid.ranked())) {
                if (bid.stamp() > offer.stamp() ? meet(bid, offer) : meet(offer, bid)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Nullable
    Order nextDepleted() {
        return depleted.poll();
    }

    private boolean meet(Slice later, Slice earlier) {
        Order taker = later.order();
        Arrival incoming = new Arrival(taker, later.placement().basis(), false);
        if (taker.minimum() > 0
                || earlier.order().minimum() > 0
                || ledger.type(later).reach(incoming) == Price.NONE) {
            return false;
        }
        long price = protection.price(incoming, earlier);
        if (protection.isOutOfBounds(earlier, price)
                || protection.obstacle(incoming, later.ranked(), later.quantity(), earlier, price) != null) {
            return false;
        }
        if (!preventSelfTrade(taker, earlier.order())) {
            int shares = Math.min(later.quantity(), earlier.quantity());
            taker.market().book().reduce(later, shares);
            trade(taker, earlier, shares, price);
        }
        return true;
    }

    /** Runs the two tests that look ahead over the whole book: block size, and a minimum met in aggregate. */
    private boolean isWorthStarting(Arrival incoming, long reach, int size) {
        int block = ledger.rulebook().blockSize(incoming.market());
        if (block > 0 && size >= block) {
            incoming.setBlock(true);
            incoming.setBlock(available(incoming, reach, size) >= block);
        }
        int minimum = Math.min(incoming.order().minimum(), size);
        if (minimum > 0 && available(incoming, reach, size) < minimum) {
            passOver(incoming.order(), requireNonNull(contra(incoming).first()), ledger.reason(Cause.MINIMUM));
            return false;
        }
        return true;
    }

    /** How many of {@code size} shares {@link #take} would trade. Changes nothing. */
    private int available(Arrival incoming, long reach, int size) {
        BookSide contra = contra(incoming);
        int left = size;
        int traded = 0;
        Slice resting = contra.first();
        for (; resting != null && isWithin(reach, resting) && left > 0; resting = contra.after(resting)) {
            long price = protection.price(incoming, resting);
            if (protection.isOutOfBounds(resting, price)) {
                break;
            }
            if (protection.obstacle(incoming, reach, left, resting, price) != null) {
                continue;
            }
            SelfTrade mode = selfTrade(incoming.order(), resting.order());
            int shares = mode == null
                    ? Math.min(left, resting.quantity())
                    : mode.takesFromIncoming(left, resting.order().open());
            left -= shares;
            traded += mode == null ? shares : 0;
        }
        return traded;
    }

    private boolean preventSelfTrade(Order incoming, Order resting) {
        SelfTrade mode = selfTrade(incoming, resting);
        if (mode == null) {
            return false;
        }
        int incomingSize = incoming.open() - incoming.routed();
        int restingSize = resting.open() - resting.routed();
        cut(resting, mode.takesFromResting(incomingSize, restingSize));
        cut(incoming, mode.takesFromIncoming(incomingSize, restingSize));
        return true;
    }

    private void cut(Order order, int shares) {
        if (shares > 0) {
            closing.decrement(order, shares, Cause.SELF_TRADE);
        }
    }

    private @Nullable SelfTrade selfTrade(Order incoming, Order resting) {
        SelfTrade mode = incoming.terms().selfTrade();
        return mode != null && ledger.rulebook().isSelfTrade(incoming.terms(), resting.terms()) ? mode : null;
    }

    private void trade(Order taker, Slice resting, int shares, long price) {
        Order maker = resting.order();
        Market market = maker.market();
        Moment at = market.moment();
        Liquidity liquidity = ledger.type(resting).liquidity(resting);
        market.book().reduce(resting, shares);
        fill(taker, shares, price);
        fill(maker, shares, price);
        ledger.publish(
                new Event.Traded(at, ledger.nextMatchId(), shares, price, taker.state(), maker.state(), liquidity));
        if (shares >= market.roundLot()) {
            ledger.set(
                    market, market.conditions().withSale(price, ledger.clock().stamp()));
        }
    }

    private void fill(Order order, int shares, long price) {
        order.fill(shares, price);
        ledger.touch(order);
        if (order.handling().show() > 0) {
            depleted.add(order);
        }
    }

    private void passOver(Order order, Slice resting, Reason reason) {
        ledger.publish(new Event.PassedOver(
                order.market().moment(), order.state(), resting.order().id(), reason));
    }

    private static BookSide contra(Arrival incoming) {
        return incoming.market().book().side(incoming.side().opposite());
    }

    private static boolean isWithin(long reach, @Nullable Slice resting) {
        return resting != null && reach != Price.NONE && resting.side().locksOrCrosses(resting.ranked(), reach);
    }
}
