package montage.ops;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import montage.matcher.market.Price;
import montage.store.OrderQuery;
import org.jspecify.annotations.Nullable;

/** What the ops port serves: views by path, and actions by path. */
public final class Pages {
    private static final int DEFAULT_LIMIT = 200;
    private static final int LARGEST_LIMIT = 100_000;
    private static final List<String> STATUSES = List.of("open", "filled", "cancelled", "expired", "rejected");

    final Map<String, Handler> views = new LinkedHashMap<>();
    final Map<String, BiConsumer<Context, Map<String, String>>> actions = new LinkedHashMap<>();

    public Pages of(Observed venue) {
        views.put("/health", http -> http.json(venue.health()));
        views.put("/api/sessions", http -> http.json(venue.sessions()));
        views.put("/api/orders", http -> http.json(venue.orders(query(http))));
        views.put("/api/books/{symbol}", http -> {
            String symbol = http.pathParam("symbol");
            http.json(venue.book(symbol)
                    .map(BookReport::of)
                    .orElseThrow(() -> new NotFoundResponse("the venue has no symbol '" + symbol + "'")));
        });
        views.put("/api/reports/rlp", http -> http.json(venue.rlpReport(month(http))));
        return this;
    }

    public Pages of(RouterDesk desk) {
        views.put("/api/routing", http -> http.json(desk.state()));
        views.put("/api/reports/routing", http -> http.json(desk.figures(date(http))));
        actions.put("/api/markets/{market}/self-help", (http, body) -> {
            allow(body, "state", "operator");
            desk.selfHelp(
                    http.pathParam("market"),
                    field(body, "state", "on|off", "on or off").equals("on"),
                    operator(body));
        });
        actions.put("/api/children/{id}/resolve", (http, body) -> {
            allow(body, "quantity", "price", "operator");
            boolean fills = body.containsKey("quantity") || body.containsKey("price");
            desk.resolve(
                    Long.parseLong(field(http.pathParamMap(), "id", "\\d{1,18}", "a child's number")),
                    fills ? Integer.parseInt(field(body, "quantity", "[1-9]\\d{0,5}", "a number of shares")) : 0,
                    fills ? Price.parsePositive(field(body, "price", ".+", "a price")) : Price.NONE,
                    operator(body));
        });
        return this;
    }

    public Pages of(Simulator simulator) {
        views.put("/api/sim/markets", http -> http.json(simulator.markets()));
        actions.put(
                "/api/sim/markets/{market}", (http, body) -> simulator.changeMarket(http.pathParam("market"), body));
        actions.put(
                "/api/sim/symbols/{symbol}", (http, body) -> simulator.changeSymbol(http.pathParam("symbol"), body));
        return this;
    }

    private static void allow(Map<String, String> body, String... keys) {
        for (String key : body.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw new BadRequestResponse("unknown key '" + key + "'; there are " + String.join(", ", keys));
            }
        }
    }

    private static String operator(Map<String, String> body) {
        return field(body, "operator", "\\P{Cc}{1,64}", "a name of up to 64 characters");
    }

    private static String field(Map<String, String> fields, String key, String pattern, String expected) {
        String value = fields.getOrDefault(key, "");
        if (!value.matches(pattern)) {
            throw new BadRequestResponse("'" + key + "' must be " + expected + ", not '" + value + "'");
        }
        return value;
    }

    private static @Nullable LocalDate date(Context http) {
        String date = http.queryParam("date");
        try {
            return date == null
                    ? null
                    : LocalDate.parse(
                            field(Map.of("date", date), "date", "2[01]\\d\\d-.*", "a day such as 2016-10-03"));
        } catch (DateTimeException e) {
            throw new BadRequestResponse("'date' must be a day such as 2016-10-03, not '" + date + "'");
        }
    }

    private static @Nullable YearMonth month(Context http) {
        String month = http.queryParam("month");
        if (month != null && !month.matches("2[01]\\d\\d-(0[1-9]|1[0-2])")) {
            throw new BadRequestResponse("the month must be written like 2016-10");
        }
        return month == null ? null : YearMonth.parse(month);
    }

    private static OrderQuery query(Context http) {
        String status = http.queryParam("status");
        if (status != null && !STATUSES.contains(status)) {
            throw new BadRequestResponse("the status must be one of " + String.join(", ", STATUSES));
        }
        String limit = requireNonNullElse(http.queryParam("limit"), Integer.toString(DEFAULT_LIMIT));
        if (!limit.matches("[1-9]\\d{0,5}") || Integer.parseInt(limit) > LARGEST_LIMIT) {
            throw new BadRequestResponse("the limit must be from 1 to " + LARGEST_LIMIT);
        }
        return new OrderQuery(http.queryParam("symbol"), http.queryParam("session"), status, Integer.parseInt(limit));
    }
}
