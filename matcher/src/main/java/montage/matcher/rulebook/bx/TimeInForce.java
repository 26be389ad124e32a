package montage.matcher.rulebook.bx;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import montage.matcher.book.Market;
import montage.matcher.order.Cause;
import montage.matcher.order.Lifetime;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Refusal;
import montage.matcher.time.MarketClock;
import montage.matcher.time.MarketTime;
import montage.matcher.time.Phase;
import montage.matcher.time.TradingDay;

/** Rule 4703(a): when an order becomes active, and when it ends. */
final class TimeInForce {
    private TimeInForce() {}

    static Lifetime lifetime(Terms terms, Market market) throws Refusal {
        MarketClock clock = market.clock();
        TradingDay day = clock.day();
        String word = requireNonNullElse(terms.timeInForce(), terms.until() != 0 ? "until" : "day");
        Refusal.unlessOffered(
                word.equals("until") == (terms.until() != 0),
                "4703(a)(4)",
                "An expire time goes with SHEX, and with no other time in force");
        boolean afterClose = clock.phase() == Phase.POST_MARKET;
        long start = start(terms, market);
        Lifetime immediate =
                start < clock.now() ? Lifetime.IMMEDIATE : new Lifetime(true, start, day.systemClose(), false);
        Lifetime lifetime =
                switch (word) {
                    case "ioc" -> immediate;
                    case "day" -> afterClose ? immediate : new Lifetime(false, start, day.marketClose(), true);
                    case "gtmc" -> afterClose ? immediate : new Lifetime(false, start, day.marketClose(), false);
                    case "sday" -> new Lifetime(false, start, day.systemClose(), false);
                    case "until" -> new Lifetime(false, start, Math.min(terms.until(), day.systemClose()), false);
                    case "mgtc" -> new Lifetime(false, start, aYearAfter(clock.now()), true);
                    case "sgtc" -> new Lifetime(false, start, aYearAfter(clock.now()), false);
                    default ->
                        throw new Refusal(Cause.NOT_OFFERED, "4703(a)", "BX has no time in force '" + word + "'");
                };
        Refusal.unlessOffered(
                lifetime.expiresAt() > Math.max(clock.now(), start),
                "4703(a)",
                "The order would end before it became active");
        return lifetime;
    }

    private static long start(Terms terms, Market market) throws Refusal {
        String start = terms.option(Options.START);

        Refusal.unlessOffered(
                !start.equals("resume") || market.conditions().halted(),
                "4703(a)",
                "The symbol is not halted, so there is no resumption to wait for");
        return switch (start) {
            case "open" -> market.clock().day().marketOpen();
            case "close" -> market.clock().day().marketClose();
            case "resume" -> market.clock().now();
            default -> 0;
        };
    }

    private static long aYearAfter(long time) {
        LocalDateTime then = MarketTime.local(time).plusYears(1);
        return MarketTime.of(then.toLocalDate(), then.toLocalTime());
    }
}
