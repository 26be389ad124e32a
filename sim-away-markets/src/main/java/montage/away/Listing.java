package montage.away;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import montage.matcher.command.Command;
import montage.matcher.event.Moment;
import montage.matcher.market.Price;
import montage.matcher.market.Security;
import montage.matcher.market.Side;
import montage.matcher.time.Hours;
import montage.matcher.time.MarketTime;
import montage.matcher.time.Phase;
import montage.matcher.time.TradingDay;
import org.jspecify.annotations.Nullable;

/**
 * The listing market's duties for one symbol: its crosses, the LULD bands and pauses, halts, and Rule 201's trigger.
 */
final class Listing {
    private static final long LONGEST_LIMIT_STATE = 15 * MarketTime.SECOND;
    private static final long PAUSE = 5 * MarketTime.MINUTE;

    private final String symbol;
    private final Consumer<Command.MarketData> announcer;
    private final LongSupplier value;
    private final LongConsumer cross;
    private final PriceBands bands;
    private Command.Bands published;
    private @Nullable TradingDay session;
    private boolean started;
    private long close;
    private long lastSale;
    private long limitStateSince = MarketTime.NEVER;
    private long haltedUntil;
    private long restrictedUntil;

    /**
     * Announces that the symbol is trading.
     *
     * @param value what the other traders think it is worth, or {@code Price.NONE} if its sales are recorded ones
     * @param cross holds the listing market's cross around a price
     */
    Listing(Security security, Consumer<Command.MarketData> announcer, LongSupplier value, LongConsumer cross) {
        this.symbol = security.symbol();
        this.announcer = announcer;
        this.value = value;
        this.cross = cross;
        bands = new PriceBands(security.tier());
        close = value.getAsLong();
        published = new Command.Bands(symbol, Price.NONE, Price.NONE);
        List.of(new Command.Halt(symbol, false), new Command.ShortSaleRestriction(symbol, false), published)
                .forEach(announcer);
    }

    boolean isHalted() {
        return haltedUntil != 0;
    }

    void onSale(long now, long price) {
        if (session == null) {
            return;
        }
        lastSale = price;
        if (!bands.hasReference()) {
            bands.restart(now, price);
        }
        bands.add(now, price);
        if (price * 10 <= close * 9) {
            restrict(now, true);
        }
    }

    /** {@code at} is the time and the NBBO. */
    void poll(Moment at) {
        long now = at.time();
        ringBells(now);
        if (isHalted() && now >= haltedUntil) {
            halt(now, false);
        }
        if (restrictedUntil != 0 && now >= restrictedUntil) {
            restrict(now, false);
        }
        boolean limitState = !isHalted()
                && ((at.offer() != Price.NONE && at.offer() == published.lower())
                        || (at.bid() != Price.NONE && at.bid() == published.upper()));
        limitStateSince = limitState ? Math.min(limitStateSince, now) : MarketTime.NEVER;
        if (limitState && now - limitStateSince >= LONGEST_LIMIT_STATE) {
            halt(now, true);
            haltedUntil = now + PAUSE;
        } else if (session == null || (!limitState && !isHalted())) {
            bands.update(now);
            publishBands(now);
        }
    }

    /** A halt lasts until it is lifted. The symbol then re-opens with a cross, under new bands. */
    void halt(long now, boolean on) {
        boolean changes = on != isHalted();
        haltedUntil = on ? MarketTime.NEVER : 0;
        if (changes && !on && session != null) {
            bands.restart(now, value.getAsLong());
            publishBands(now);
        }
        if (changes) {
            announcer.accept(new Command.Halt(symbol, on));
        }
        if (changes && !on) {
            holdCross();
        }
    }

    /** Rule 201(b)(1)(ii): for the rest of the day and all of the next. */
    void restrict(long now, boolean on) {
        Hours hours = AwayBook.RULES.hours();
        long until = on ? hours.dayAt(hours.dayAt(now).systemClose()).systemClose() : 0;
        if (until != restrictedUntil) {
            restrictedUntil = until;
            announcer.accept(new Command.ShortSaleRestriction(symbol, on));
        }
    }

    private void ringBells(long now) {
        if (session != null && now >= session.marketClose()) {
            holdCross();
            close = lastSale != Price.NONE ? lastSale : close;
            session = null;
            bands.restart(now, Price.NONE);
        } else if (session == null) {
            TradingDay day = AwayBook.RULES.hours().dayAt(now);
            if (day.phaseAt(now) == Phase.MARKET) {
                session = day;
                bands.restart(now, value.getAsLong());
            }
            // A market that starts up in the middle of the day has had its opening.
            if (session != null && started) {
                holdCross();
            }
        }
        started = true;
    }

    private void holdCross() {
        if (!isHalted() && value.getAsLong() != Price.NONE) {
            cross.accept(value.getAsLong());
        }
    }

    private void publishBands(long now) {
        boolean doubled = session != null
                && (now < session.marketOpen() + Hours.OPENING_PERIOD
                        || now >= session.marketClose() - Hours.CLOSING_PERIOD);
        Command.Bands latest =
                new Command.Bands(symbol, bands.band(Side.SELL, close, doubled), bands.band(Side.BUY, close, doubled));
        if (!latest.equals(published)) {
            published = latest;
            announcer.accept(latest);
        }
    }
}
