package montage.matcher.rulebook;

import montage.matcher.order.Handling;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import org.jspecify.annotations.Nullable;

/**
 * New terms for an open order, as the rules allow them.
 *
 * @param ending why the change, once made, cancels the order, if it does
 */
public record Amendment(
        Terms terms,
        Handling handling,
        boolean keepsPriority,
        @Nullable Reason ending) {
    public static Amendment inPlace(Terms terms, Handling handling) {
        return new Amendment(terms, handling, true, null);
    }

    public static Amendment asNewOrder(Terms terms, Handling handling) {
        return new Amendment(terms, handling, false, null);
    }
}
