package montage.router;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import montage.matcher.market.Side;
import montage.matcher.order.AwayFill;
import montage.matcher.order.Child;
import montage.matcher.state.Stored;
import org.jspecify.annotations.Nullable;

/**
 * One child, and all that its market has said about it.
 *
 * @param left the shares that are neither filled nor back
 * @param finished whether the market has ended it, so that any shares left are fills which are still to be reported
 * @param watch what the router is waiting to hear, if anything
 */
record Errand(
        Child child,
        Side side,
        int left,
        List<Fill> fills,
        boolean recalled,
        boolean finished,
        @Nullable Watch watch) implements Stored {
    /**
     * Shares that were booked.
     *
     * @param executionId the market's name for them, which is empty while only a status report has told of them
     * @param upTo the child's fills once these were booked, busted ones included
     */
    record Fill(String executionId, AwayFill booked, int upTo, boolean busted) {
        boolean isInferred() {
            return executionId.isEmpty();
        }
    }

    /**
     * An answer that is owed.
     *
     * @param askAt when a status request goes out
     * @param doubt why the child is in doubt, if it is yet
     */
    record Watch(long since, long askAt, @Nullable String doubt) {}

    @Override
    public String key() {
        return Long.toString(child.id());
    }

    boolean isImmediate() {
        return child.stay() == Child.Stay.IMMEDIATE;
    }

    @Nullable
    String doubt() {
        return watch == null ? null : watch.doubt();
    }

    /** Net of busts, as the market counts them. */
    int filled() {
        return fills.stream()
                .filter(fill -> !fill.busted())
                .mapToInt(fill -> fill.booked().quantity())
                .sum();
    }

    int everFilled() {
        return fills.stream().mapToInt(fill -> fill.booked().quantity()).sum();
    }

    long notional() {
        return fills.stream()
                .filter(fill -> !fill.busted())
                .mapToLong(fill -> fill.booked().quantity() * fill.booked().price())
                .sum();
    }

    Optional<Fill> fill(String executionId) {
        return fills.stream()
                .filter(fill -> fill.executionId().equals(executionId))
                .findFirst();
    }

    Errand with(Fill fill) {
        List<Fill> more = Stream.concat(fills.stream(), Stream.of(fill)).toList();
        return new Errand(child, side, left - fill.booked().quantity(), more, recalled, finished, watch);
    }

    Errand replacing(Fill old, List<Fill> parts) {
        List<Fill> changed = fills.stream()
                .flatMap(fill -> fill.equals(old) ? parts.stream() : Stream.of(fill))
                .toList();
        return new Errand(child, side, left, changed, recalled, finished, watch);
    }

    Errand finishedWith(int unreported) {
        return new Errand(child, side, unreported, fills, recalled, true, watch);
    }

    Errand asRecalled() {
        return new Errand(child, side, left, fills, true, finished, watch);
    }

    Errand watching(@Nullable Watch newWatch) {
        return new Errand(child, side, left, fills, recalled, finished, newWatch);
    }

    /** Having heard from the market: a child that rests there owes nothing more, unless it has been asked back. */
    Errand heard() {
        return isImmediate() || recalled || finished ? this : watching(null);
    }
}
