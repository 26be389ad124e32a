package montage.acceptor;

import java.util.Map;
import montage.fix.FixVersion;
import montage.matcher.order.SelfTrade;
import org.jspecify.annotations.Nullable;

/**
 * A member's FIX session, and the settings of its port.
 *
 * @param options the port's choices, which every order from it carries: a rulebook's words, as in scenarios
 * @param selfTrade the self-trade prevention of orders that name none
 * @param restatements whether the member is told of every repricing
 */
public record Member(
        String compId,
        String firm,
        FixVersion version,
        @Nullable String password,
        Map<String, String> options,
        @Nullable SelfTrade selfTrade,
        boolean restatements) {
    public static Member plain(String compId, String firm, FixVersion version) {
        return new Member(compId, firm, version, null, Map.of(), null, false);
    }

    @Override
    public String toString() {
        return compId;
    }
}
