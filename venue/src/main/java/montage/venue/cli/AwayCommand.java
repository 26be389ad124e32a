package montage.venue.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import montage.venue.Clocks;
import montage.venue.config.AwayConfig;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "away", description = "Runs simulated away markets for a venue to route to.")
final class AwayCommand extends Service {
    @Option(names = "--config", paramLabel = "FILE", required = true, description = "A file like etc/away.toml.")
    private Path file = Path.of("");

    @Override
    String start() throws IOException {
        AwayConfig config = AwayConfig.read(file);
        config.plan().markets().forEach((name, address) -> checkFree(address, name));
        return startAway(config.plan(), config.data(), Clocks.real().apply(0)).addresses().entrySet().stream()
                .map(market -> market.getKey() + "=" + show(market.getValue()))
                .collect(Collectors.joining(" "));
    }
}
