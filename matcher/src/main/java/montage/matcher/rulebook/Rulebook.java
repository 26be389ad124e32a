package montage.matcher.rulebook;

import java.util.List;
import java.util.function.IntUnaryOperator;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Slice;
import montage.matcher.market.CorporateAction;
import montage.matcher.order.Cause;
import montage.matcher.order.Handling;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.time.Hours;
import org.jspecify.annotations.Nullable;

/** One exchange's policy. Every method is a pure function of its arguments. */
public interface Rulebook {
    String name();

    Hours hours();

    /** The routing strategies that orders may name. */
    List<String> routes();

    /** Decides whether a new order is accepted, and as what. */
    Handling admit(Terms terms, Market market) throws Refusal;

    /** Decides whether an open order may take new terms, and whether it keeps its place. */
    Amendment amend(Order order, Terms terms) throws Refusal;

    void checkCancel(Order order) throws Refusal;

    /** The terms under which an order outlives a corporate action. */
    Amendment carry(Order order, CorporateAction action) throws Refusal;

    /** The type that {@link Handling#type} names. */
    OrderType type(String name);

    /** Whether trades must respect away quotes just now. */
    boolean protectsQuotes(Market market);

    /** What forbids this trade beyond the rules that all markets share, if anything. */
    @Nullable
    Reason obstacle(Arrival incoming, Slice resting, long price);

    /** The size from which an execution on entry is a block, or 0 where that makes no difference. */
    int blockSize(Market market);

    /** Whether the incoming order's self-trade instruction applies to this resting order. */
    boolean isSelfTrade(Terms incoming, Terms resting);

    /** The size of a reserve order's next display. {@code dice} gives a number from 0 to below its argument. */
    int displaySize(Order order, IntUnaryOperator dice);

    /** How this rulebook words and numbers a decision that a shared mechanism makes. */
    Reason reason(Cause cause);
}
