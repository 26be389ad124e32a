package montage.ops;

import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.net.InetAddress;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Pattern;
import montage.store.OrderQuery;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The ops port. It asks for no password, so it listens on loopback only. */
public final class OpsServer implements AutoCloseable {
    private static final int DEFAULT_LIMIT = 200;
    private static final int LARGEST_LIMIT = 100_000;
    private static final List<String> STATUSES = List.of("open", "filled", "cancelled", "expired", "rejected");
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
    private static final Logger LOG = LoggerFactory.getLogger(OpsServer.class);

    private final Javalin server = Javalin.create(config -> config.showJavalinBanner = false);

    /** The body of every answer that is not a success. */
    public record Problem(String error) {}

    public OpsServer(int port, Observed venue) throws IOException {
        server.before(OpsServer::checkHost);
        server.get(
                "/",
                http -> http.json(
                        List.of("/health", "/api/sessions", "/api/orders", "/api/books/{symbol}", "/api/reports/rlp")));
        server.get("/api/reports/rlp", http -> http.json(venue.rlpReport(month(http))));
        server.get("/health", http -> http.json(venue.health()));
        server.get("/api/sessions", http -> http.json(venue.sessions()));
        server.get("/api/orders", http -> http.json(venue.orders(query(http))));
        server.get("/api/books/{symbol}", http -> {
            String symbol = http.pathParam("symbol");
            http.json(venue.book(symbol)
                    .map(BookReport::of)
                    .orElseThrow(() -> new NotFoundResponse("the venue has no symbol '" + symbol + "'")));
        });
        server.exception(
                HttpResponseException.class,
                (e, http) -> http.status(e.getStatus()).json(new Problem(String.valueOf(e.getMessage()))));
        server.exception(Exception.class, (e, http) -> {
            LOG.error("Cannot answer {}", http.path(), e);
            http.status(HttpStatus.SERVICE_UNAVAILABLE).json(new Problem(String.valueOf(e.getMessage())));
        });
        try {
            server.start(InetAddress.getLoopbackAddress().getHostAddress(), port);
        } catch (JavalinBindException e) {
            throw new IOException("port " + port + " is in use", e);
        }
    }

    public int port() {
        return server.port();
    }

    @Override
    public void close() {
        server.stop();
    }

    /** A web page can point its own name at 127.0.0.1, and would then be allowed to read the answers. */
    private static void checkHost(Context http) {
        if (!LOOPBACK_HOST.matcher(requireNonNullElse(http.host(), "localhost")).matches()) {
            throw new ForbiddenResponse("the ops port answers only as localhost");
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
