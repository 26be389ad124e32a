package montage.venue.cli;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import montage.ops.Observed;
import montage.store.DataFolder;
import montage.venue.Clocks;
import montage.venue.Demo;
import montage.venue.Venue;
import montage.venue.VenuePlan;
import montage.venue.config.VenueConfig;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "serve", description = "Runs a venue on the real clock.")
final class ServeCommand extends Service {
    @Option(names = "--config", paramLabel = "FILE", required = true, description = "A file like etc/venue.toml.")
    private Path file = Path.of("");

    @Override
    String start() throws IOException {
        VenueConfig config = VenueConfig.read(file);
        VenuePlan plan = config.plan();
        reserve(plan.fixAddress(), "FIX").close();
        ServerSocket held = reserve(Demo.loopback(config.opsPort()), "the ops port");
        DataFolder folder = open(config.data(), plan.rulebook());
        Venue venue = startVenue(plan, folder, Clocks.real());
        held.close();
        int opsPort = startOps(config.opsPort(), folder, pagesOf(venue));
        Observed.Health health = venue.health();
        print("Montage under the " + health.rulebook() + " rulebook. Market time is "
                + health.marketTime().replace('T', ' ') + " (" + health.phase() + ").");
        return "fix=" + show(venue.fixAddress()) + " ops=http://" + show(Demo.loopback(opsPort));
    }
}
