package montage.venue.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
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
    @Option(names = "--rulebook", paramLabel = "NAME", description = "bx, arca or edga (default: bx).")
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
        // The away markets start first, and keep the venue's time once it has one.
        CompletableFuture<LongSupplier> clock = new CompletableFuture<>();
        AwayMarkets away = startAway(
                Demo.away(),
                folder.path().resolve("away"),
                () -> clock.getNow(() -> 0).getAsLong());
        VenuePlan plan = Demo.venue(rulebook, ports.fix(), away.addresses());
        Venue venue = startVenue(plan, folder, stoppedAt -> {
            clock.complete(Clocks.demo(rulebook.hours().calendar()).apply(stoppedAt));
            return clock.join();
        });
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
        print("Symbols: ACME, quoted away near $50; PILOT, in Tick Size Pilot Group Three, quoted away near $10;");
        print("ZVZZT and HERE, which have no away quotes. HERE is listed on this venue.");
        print("");
        print("Or try these in another terminal:");
        print("  " + (ecn + " order buy 100 ACME @50.10 " + plan.rulebook().routingExample()).strip() + fix);
        print("  " + ecn + " order sell 300 ACME @50.25 show=100" + fix);
        print("  " + ecn + " book ACME" + ops);
        print("  " + ecn + " orders" + ops);
        print("  " + ecn + " sessions" + ops);
        print("");
    }
}
