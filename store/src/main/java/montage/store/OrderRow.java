package montage.store;

import org.jspecify.annotations.Nullable;

/** One row of the {@code orders} table. Prices are decimal text, and {@code reason} says why it closed unfilled. */
public record OrderRow(
        long id,
        String session,
        String firm,
        String clientId,
        String symbol,
        String side,
        @Nullable String type,
        @Nullable String timeInForce,
        @Nullable String route,
        int quantity,
        @Nullable String price,
        String status,
        int open,
        int filled,
        @Nullable String averagePrice,
        @Nullable String reason,
        String enteredAt) {}
