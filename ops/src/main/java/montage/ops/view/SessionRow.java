package montage.ops.view;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One FIX session. The numbers are the next ones to be used, the counts run from the start of the process, and the
 * rates are messages a second.
 *
 * @param kind {@code member}, {@code drop-copy} or {@code market-data}; or for an away market {@code orders} or
 *     {@code quotes}
 */
public record SessionRow(
        String name,
        String kind,
        @Nullable String firm,
        String version,
        boolean loggedOn,
        boolean disabled,
        int nextIn,
        int nextOut,
        @Nullable String address,
        @Nullable String lastMessage,
        @Nullable String lastHeartbeat,
        long messagesIn,
        long messagesOut,
        BigDecimal rateIn,
        BigDecimal rateOut,
        long rejects) {
    public String state() {
        return disabled ? "disabled" : loggedOn ? "logged on" : "offline";
    }
}
