package montage.ops.view;

import java.math.BigDecimal;
import java.util.List;

/** The venue at a glance. {@code marketTime} is an instant, and the counts run from the start of the process. */
public record Overview(
        String rulebook,
        String marketTime,
        String phase,
        String startedAt,
        int openOrders,
        long historyLag,
        long freeBytes,
        boolean killed,
        BigDecimal rateIn,
        BigDecimal rateOut,
        BigDecimal quoteRate,
        Counts counts,
        Timing latency,
        Timing commit,
        List<Alert> alerts) {
    public record Counts(
            long accepted, long rejected, long trades, long shares, long children, long awayFills, long disputes) {}

    /** In microseconds, over about the last minute; all are 0 if nothing happened in it. */
    public record Timing(long count, long p50, long p99, long p999, long max) {}

    /** {@code level} is {@code critical} or {@code warning}, and {@code page} is the console's page for it. */
    public record Alert(String level, String page, String text) {}
}
