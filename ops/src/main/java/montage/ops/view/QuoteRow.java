package montage.ops.view;

import montage.matcher.event.Moment;
import org.jspecify.annotations.Nullable;

/** The national best bid and offer at one market time. */
public record QuoteRow(
        String time, @Nullable String bid, @Nullable String offer) {
    public static QuoteRow of(Moment at) {
        return new QuoteRow(Show.time(at.time()), Show.price(at.bid()), Show.price(at.offer()));
    }
}
