package montage.venue.cli;

import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import montage.store.DataFolder;
import montage.venue.Clocks;
import montage.venue.Venue;
import montage.venue.VenuePlan;
import montage.venue.config.VenueConfig;
import montage.venue.desk.Desks;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "serve", description = "Runs a venue from a configuration file.")
final class ServeCommand extends Service {
    @Option(names = "--config", paramLabel = "FILE", required = true, description = "A file like etc/venue.toml.")
    private Path file = Path.of("");

    @Override
    String start() throws IOException {
        VenueConfig config = VenueConfig.read(file);
        VenuePlan plan = config.plan();
        for (Map.Entry<String, InetSocketAddress> door : plan.doors().all().entrySet()) {
reserve(door.getValue(), door.getKey().toUpperCase(Locale.ROOT)).close();
}
        ServerSocket held = reserve(config.ops(), "the ops port");
        DataFolder folder = open(config.data(), plan.rulebook());
        Venue venue = startVenue(plan, folder, config.demoClock() ? Clocks.demo(plan.rulebook().hours().calendar()) : Clocks.real());
        held.close();
        Ops ops = startOps(config.ops(), folder, Desks.api(venue));
        print("Montage under " + venue.introduction());
        print("The console is at " + ops.url() + "/, and its token is in "
                + ops.token().file() + ".");
        StringJoiner ready = new StringJoiner(" ");
plan.doors().all().forEach((name, address) -> ready.add(name + "=" + show(address)));
return ready + " ops=" + ops.url();
    }
}
