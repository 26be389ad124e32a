package montage.matcher.book;

import montage.matcher.event.Moment;
import montage.matcher.time.MarketClock;
import org.jspecify.annotations.Nullable;

/**
 * When an order reached the venue, or was last replaced with a loss of priority.
 *
 * @param started the market as the order found it when it could first trade, if it has come to that
 */
public record Receipt(long stamp, long time, @Nullable Moment started) {
    static Receipt now(MarketClock clock) {
        return new Receipt(clock.stamp(), clock.now(), null);
    }
}
