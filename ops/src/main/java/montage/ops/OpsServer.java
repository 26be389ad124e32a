package montage.ops;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.Javalin;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.UnauthorizedResponse;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The ops port. Its views ask for no password, so it listens on loopback only; its actions need the token. */
public final class OpsServer implements AutoCloseable {
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
    private static final Logger LOG = LoggerFactory.getLogger(OpsServer.class);

    private final Javalin server = Javalin.create(config -> config.showJavalinBanner = false);

    /** The body of every answer that is not a success. */
    public record Problem(String error) {}

    /** Where a client on this machine finds the token. */
    public record DataFolderPath(String path) {}

    public OpsServer(int port, OpsToken token, Pages pages) throws IOException {
        server.before(OpsServer::checkHost);
        server.get("/", http -> http.json(pages.views.keySet()));
        server.get(
                "/api/data-folder",
                http -> http.json(new DataFolderPath(token.folder().toString())));
        pages.views.forEach(server::get);
        pages.actions.forEach((path, action) -> server.post(path, http -> act(http, token, action)));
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
        token.publishPort(server.port());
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

    /** The body of an action is one JSON object, whose values are text or numbers. */
    private static void act(Context http, OpsToken token, BiConsumer<Context, Map<String, String>> action) {
        if (!token.admits(http.header("Authorization"))) {
            throw new UnauthorizedResponse("an action needs the header 'Authorization: Bearer TOKEN'");
        }
        try {
            JsonNode json = new ObjectMapper().readTree(http.bodyAsBytes());
            if (!json.isObject() || !json.valueStream().allMatch(value -> value.isTextual() || value.isNumber())) {
                throw new BadRequestResponse("the body must be a JSON object whose values are text or numbers");
            }
            Map<String, String> body = new LinkedHashMap<>();
            json.forEachEntry((key, value) -> body.put(key, value.asText()));
            action.accept(http, body);
            http.json(body);
        } catch (IOException e) {
            throw new BadRequestResponse("the body is not JSON");
        } catch (IllegalArgumentException e) {
            throw new BadRequestResponse(String.valueOf(e.getMessage()));
        }
    }
}
