package montage.venue.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import montage.away.AwayMarkets;
import montage.matcher.Rulebooks;
import montage.matcher.rulebook.Rulebook;
import montage.ops.Observed;
import montage.store.DataFolder;
import montage.venue.Clocks;
import montage.venue.Demo;
import montage.venue.UserError;
import montage.venue.Venue;
import montage.venue.VenuePlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        name = "demo",
        description = "Runs a venue and four simulated away markets on loopback, with no set-up.")
final class DemoCommand extends Service {
    @Option(names = "--rulebook", paramLabel = "NAME", description = "The rulebook (default: bx).")
    private String rulebookName = "bx";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder (default: montage-data/demo-RULEBOOK-FIXPORT).")
    private @Nullable Path data;

    @Mixin
    private Ports ports = new Ports();

    @Override
    String start() throws IOException {
        Rulebook rulebook = argument(() -> Rulebooks.named(rulebookName));
        if (ports.fix() != 0 && ports.fix() == ports.ops()) {
            throw new UserError("--fix-port and --ops-port are both " + ports.fix());
        }
        checkFree(Demo.loopback(ports.fix()), "FIX");
        checkFree(Demo.loopback(ports.ops()), "the ops port");
        DataFolder folder = open(
                requireNonNullElse(data, Path.of("montage-data", "demo-" + rulebookName + "-" + ports.fix())),
                rulebook);
        AwayMarkets away = startAway(Demo.away(), folder.path().resolve("away"));
        VenuePlan plan = Demo.venue(rulebook, ports.fix(), away.addresses());
        Venue venue = startVenue(plan, folder, Clocks.demo(rulebook.hours().calendar()));
        int opsPort = startOps(ports.ops(), venue);
        awaitLinks(venue);
        describe(plan, venue, opsPort, folder.path());
        return "fix=" + show(venue.fixAddress()) + " ops=http://" + show(Demo.loopback(opsPort));
    }

    private void describe(VenuePlan plan, Venue venue, int opsPort, Path folder) {
        Observed.Health health = venue.health();
        int fixPort = venue.fixAddress().getPort();
        String ecn = System.getProperty("ecn.command", "ecn");
        String fix = fixPort == Demo.FIX_PORT ? "" : " --fix-port " + fixPort;
        String ops = opsPort == Demo.FIX_PORT + 1 ? "" : " --ops-port " + opsPort;
        List<String> routes = plan.rulebook().routes();
        print("Montage demo under the " + health.rulebook() + " rulebook. Market time is "
                + health.marketTime().replace('T', ' ') + " (" + health.phase() + ").");
        print("Data is in " + folder + "; delete that folder to start afresh.");
        print("");
        print("Connect a FIX client to " + show(venue.fixAddress()) + " with TargetCompID " + plan.compId()
                + " and no password:");
        plan.members().stream()
                .filter(member -> !member.compId().equals(Demo.TICKET))
                .forEach(member -> print("  SenderCompID " + member.compId() + ", FIX "
                        + member.version().label() + ", firm " + member.firm()));
        print("Symbols: ACME (quoted away near $50), PILOT (Tick Size Pilot, near $10), ZVZZT (no away quotes).");
        print("");
        print("Or try these in another terminal:");
        print("  " + ecn + " order buy 100 ACME @50.10 route=" + routes.get(0) + fix);
        print("  " + ecn + " order sell 300 ACME @50.25 show=100" + fix);
        print("  " + ecn + " book ACME" + ops);
        print("  " + ecn + " orders" + ops);
        print("  " + ecn + " sessions" + ops);
        print("");
    }
}
