package montage.venue.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import montage.acceptor.ClientMessages;
import montage.acceptor.OwnTags;
import montage.acceptor.dialect.Dialect;
import montage.acceptor.dialect.NotOffered;
import montage.fix.BadField;
import montage.fix.Incoming;
import montage.fix.Tag;
import montage.matcher.order.Marking;
import montage.matcher.order.Origin;
import montage.matcher.order.Status;
import montage.matcher.order.Terms;
import montage.matcher.time.MarketTime;
import montage.scenario.OrderWords;
import montage.scenario.Words;
import montage.sequencer.Sequencer;
import montage.venue.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "order",
        description = {
            "Sends one order over FIX, and prints its reports.",
            "Example: ecn order buy 100 ACME @50.10 tif=ioc route=BSCN"
        })
final class OrderCommand extends Subcommand {
    @Parameters(
            arity = "3..*",
            paramLabel = "WORD",
            description = "buy|sell|short|exempt QTY SYMBOL [@PRICE] [options as in scenarios]")
    private List<String> words = new ArrayList<>();

    @Mixin
    private Login login = new Login();

    @Override
    public Integer call() throws BadField, InterruptedException {
        String clientId = FixClient.newClientId();
        // Read once before connecting, so that a slip of the pen is reported first.
        argument(() -> terms(clientId, LocalDate.now(MarketTime.NEW_YORK)));
        try (FixClient client = new FixClient(argument(login::spec), login.address())) {
            Incoming venue = client.send(ClientMessages.enquiry(clientId)).stream()
                    .filter(report -> report.has(OwnTags.RULEBOOK))
                    .findFirst()
                    .orElseThrow(() -> new UserError("the FIX acceptor there is not a Montage venue"));
            ClientMessages messages = new ClientMessages(Dialect.of(venue.text(OwnTags.RULEBOOK)));
            Terms terms = terms(clientId, MarketTime.date(venue.time(Tag.TRANSACT_TIME)));
            for (String option : terms.options().keySet()) {
                NotOffered.unless(
                        !messages.dialect().portOptions().contains(option),
                        "'" + option + "' is a setting of the session, made in the venue's configuration");
            }
            List<Incoming> reports = client.send(messages.newOrder(terms));
            print(reports, clientId);
            if (reports.stream().anyMatch(ReportText::isFailure)) {
                return Ecn.FAILED;
            }
            follow(client, messages, terms);
            return 0;
        } catch (NotOffered e) {
            print("rejected: " + e.text());
            return Ecn.FAILED;
        }
    }

    private Terms terms(String clientId, LocalDate today) {
        Words reader = new Words(words);
        Marking marking = OrderWords.marking(reader.next("the side"));
        int quantity = reader.quantity();
        Terms bare = Terms.of(
                        new Origin(login.session, "", clientId, null), reader.next("the symbol"), marking, quantity)
                .build();
        return OrderWords.read(reader, bare, today);
    }

    /** Stays while shares are out at away markets, for a few seconds at most. */
    private void follow(FixClient client, ClientMessages messages, Terms terms) throws BadField, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
        while (true) {
            Map<Boolean, List<Incoming>> arrived = client.send(messages.status(terms)).stream()
                    .collect(Collectors.partitioningBy(ClientMessages::isStatus));
            print(requireNonNull(arrived.get(false)), terms.origin().clientId());
            Incoming status = requireNonNull(arrived.get(true)).get(0);
            boolean routed = status.has(OwnTags.SHARES_ROUTED);
            if (!routed || System.nanoTime() > deadline) {
                if (ClientMessages.status(status) == Status.OPEN) {
                    print("order " + status.text(Tag.ORDER_ID) + " is open for " + status.text(Tag.LEAVES_QTY)
                            + (routed ? ", with shares still at away markets" : ""));
                }
                return;
            }
            TimeUnit.MILLISECONDS.sleep(Sequencer.POLL_MILLIS);
        }
    }

    /** The session's other orders may trade meanwhile, even with this one, and their reports are shown too. */
    private void print(List<Incoming> reports, String clientId) throws BadField {
        for (Incoming report : reports) {
            print(ReportText.of(report)
                    + (report.text(Tag.CL_ORD_ID, clientId).equals(clientId) ? "" : " (an earlier order)"));
        }
    }
}
