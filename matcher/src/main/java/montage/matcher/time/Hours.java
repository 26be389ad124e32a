package montage.matcher.time;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/** A rulebook's timetable: when its system opens and closes around the regular session. */
public record Hours(TradingCalendar calendar, LocalTime systemOpen, LocalTime systemClose, LocalTime earlySystemClose) {
    /** Market makers' quoting percentages are wider this long after the open. */
    public static final long OPENING_PERIOD = 15 * 60 * MarketTime.SECOND;

    /** And this long before the close. */
    public static final long CLOSING_PERIOD = 25 * 60 * MarketTime.SECOND;

    private static final LocalTime MARKET_OPEN = LocalTime.of(9, 30);
    private static final LocalTime MARKET_CLOSE = LocalTime.of(16, 0);
    private static final LocalTime EARLY_MARKET_CLOSE = LocalTime.of(13, 0);

    public Hours {
        if (!earlySystemClose.isAfter(EARLY_MARKET_CLOSE)) {
            throw new IllegalArgumentException("the system must close after " + EARLY_MARKET_CLOSE + " on a short day");
        }
    }

    /** The trading day in progress at this time, or else the next one. */
    public TradingDay dayAt(long time) {
        LocalDate date = MarketTime.date(time);
        TradingDay day = on(calendar.onOrAfter(date));
        return time < day.systemClose() ? day : on(calendar.onOrAfter(date.plusDays(1)));
    }

    private TradingDay on(LocalDate date) {
        boolean early = calendar.closesEarly(date);
        long start = MarketTime.of(date, systemOpen);
        long open = MarketTime.of(date, MARKET_OPEN);
        long close = MarketTime.of(date, early ? EARLY_MARKET_CLOSE : MARKET_CLOSE);
        long end = MarketTime.of(date, early ? earlySystemClose : systemClose);
        List<Long> boundaries = List.of(start, open, open + OPENING_PERIOD, close - CLOSING_PERIOD, close, end);
        return new TradingDay(date, start, open, close, end, boundaries);
    }
}
