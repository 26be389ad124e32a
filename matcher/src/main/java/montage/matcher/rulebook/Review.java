package montage.matcher.rulebook;

import montage.matcher.order.Reason;

/** What a resting slice does about a change in the market. */
public sealed interface Review {
    Review STAY = new Stay();

    record Stay() implements Review {}

    /** The slice leaves its place, takes what it now can and rests again. It does not route. */
    record Move(Reason reason) implements Review {}

    /** The whole order is processed as if it were new, routing included. */
    record Renew(Reason reason) implements Review {}

    /** The whole order leaves its place only if something within {@code reach} would trade with it. */
    record Pounce(long reach, Reason reason) implements Review {}
}
