package montage.venue.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import montage.venue.Demo;
import montage.venue.UserError;
import picocli.CommandLine.Mixin;

/** A subcommand that shows what the ops port says. */
abstract class OpsCommand extends Subcommand {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int OK = 200;

    @Mixin
    private Ports ports = new Ports();

    final <T> T fetch(String path, Class<T> type) {
        String address = Service.show(Demo.loopback(ports.ops()));
        ObjectMapper json = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://" + address + path))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(PATIENCE)
                .build();
        try {
            HttpResponse<byte[]> response = HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(request, HttpResponse.BodyHandlers.ofByteArray());
            if (response.statusCode() != OK) {
                throw new UserError(
                        json.readTree(response.body()).path("error").asText("HTTP status " + response.statusCode()));
            }
            return json.readValue(response.body(), type);
        } catch (IOException | InterruptedException e) {
            throw new UserError(
                    "no venue answers on the ops port " + address + "; start one with 'ecn demo', or give --ops-port",
                    e);
        }
    }

    static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    final void print(TextTable table) {
        table.lines().forEach(this::print);
    }
}
