package montage.venue.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import montage.ops.OpsServer;
import montage.ops.OpsToken;
import montage.venue.Demo;
import montage.venue.UserError;
import picocli.CommandLine.Mixin;

/** A subcommand that shows what the ops port says, or acts through it. */
abstract class OpsCommand extends Subcommand {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int OK = 200;

    private final ObjectMapper json = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    @Mixin
    private Ports ports = new Ports();

    static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    final <T> T fetch(String path, Class<T> type) {
        return send(request(path), type);
    }

    final void act(String path, Map<String, String> body) {
        send(
                request(path)
                        .header("Authorization", "Bearer " + token())
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                json.valueToTree(body).toString())),
                JsonNode.class);
    }

    final void print(TextTable table) {
        table.lines().forEach(this::print);
    }

    /** From {@code ECN_TOKEN}, or else from the server's data folder. */
    private String token() {
        String given = System.getenv("ECN_TOKEN");
        if (given != null && given.matches("[!-~]+")) {
            return given;
        }
        String folder =
                fetch("/api/data-folder", OpsServer.DataFolderPath.class).path();
        String problem = "an action needs the token in " + folder + "; run this as the venue's user, or set ECN_TOKEN";
        try {
            return OpsToken.find(Path.of(folder), ports.ops()).orElseThrow(() -> new UserError(problem));
        } catch (IOException e) {
            throw new UserError(problem, e);
        }
    }

    private String address() {
        return Service.show(Demo.loopback(ports.ops()));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + address() + path))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(PATIENCE);
    }

    private <T> T send(HttpRequest.Builder request, Class<T> type) {
        try {
            HttpResponse<byte[]> response = HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            if (response.statusCode() != OK) {
                String problem =
                        json.readTree(response.body()).path("error").asText("HTTP status " + response.statusCode());
                throw new UserError(
                        problem.startsWith("Endpoint ")
                                ? "the server on " + address()
                                        + " does not do that; 'serve' and 'away' each have their own --ops-port"
                                : problem);
            }
            return json.readValue(response.body(), type);
        } catch (IOException | InterruptedException e) {
            throw new UserError(
                    "no venue answers on the ops port " + address() + "; start one with 'ecn demo', or give --ops-port",
                    e);
        }
    }
}
