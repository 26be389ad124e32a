package montage.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montage.fix.FixVersion;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.venue.support.EcnProcess;
import montage.venue.support.Fix;
import montage.venue.support.FixPeer;
import montage.venue.support.Outcome;
import montage.venue.support.Trader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KillTest {
    private static final int KILLS = 3;
    private static final int ANSWERS_BETWEEN_KILLS = 1_500;

    @Test
    @Timeout(300)
    void everyAcknowledgedOrderAndFillSurvivesExactlyOnce(@TempDir Path folder) throws Exception {
        try (Trader buyer = new Trader(FixVersion.FIX42, "CLIENT1", n -> order(n, 1));
                Trader seller = new Trader(FixVersion.FIX50SP2, "CLIENT3", n -> order(n, 2))) {
            for (int kill = 0; kill < KILLS; kill++) {
                try (EcnProcess venue = demo(folder)) {
                    buyer.recover(venue.port("fix"));
                    seller.recover(venue.port("fix"));
                    FutureTask<Object> selling = new FutureTask<>(() -> {
                        seller.trade(0, () -> {});
                        return null;
                    });
                    new Thread(selling).start();
                    buyer.trade(ANSWERS_BETWEEN_KILLS, venue::close);
                    selling.get();
                }
            }
            try (EcnProcess venue = demo(folder)) {
                buyer.recover(venue.port("fix"));
                seller.recover(venue.port("fix"));
                int ops = venue.port("ops");
                await().atMost(Duration.ofMinutes(1)).until(() -> {
                    buyer.drain();
                    seller.drain();
                    return Stream.of(buyer, seller)
                            .flatMap(KillTest::latest)
                            .noneMatch(last -> last.has("55=ACME") && last.number(151) > 0);
                });

                Stream.of(buyer, seller).forEach(KillTest::assertEachOrderAddsUp);
                assertThat(trades(buyer)).isNotEmpty().isEqualTo(trades(seller));
                assertThat(buyer.reports()).anyMatch(report -> !report.get(30).isEmpty());
                assertThat(queue(ops, "buy")).isNotEmpty().isEqualTo(resting(buyer, Side.BUY));
                assertThat(queue(ops, "sell")).isNotEmpty().isEqualTo(resting(seller, Side.SELL));
                await().atMost(Duration.ofMinutes(1))
                        .until(
                                () -> Outcome.ecn("sql --csv SELECT id FROM orders --ops-port {}", ops)
                                                .success()
                                                .lines()
                                                .count()
                                        - 1,
                                count -> count == buyer.ordersSent() + seller.ordersSent());
            }
        }
    }

    @Test
    void theDemoClockGoesOnFromWhereItStopped(@TempDir Path folder) throws IOException {
        List<String> times = new ArrayList<>();
        try (FixPeer member = new FixPeer(FixVersion.FIX44, "CLIENT2")) {
            for (int run = 0; run < 2; run++) {
                try (EcnProcess venue = demo(folder)) {
                    member.connect(venue.port("fix")).logOn();
                    times.add(member.request("35=D|55=ZVZZT|54=1|40=2|38=100|44=10|11=" + run, "150=0")
                            .get(60));
                }
            }
        }
        assertThat(times.get(0)).matches("\\d{8}-1[45]:0[01]:.*");
        assertThat(times.get(1))
                .isGreaterThan(times.get(0))
                .startsWith(times.get(0).substring(0, 13));
    }

    private static EcnProcess demo(Path folder) throws IOException {
        return EcnProcess.start(folder, "demo", "--data", "data", "--fix-port", "0");
    }

    /** Most orders meet in ZVZZT, some rest there out of reach, and one in twenty is routed. */
    private static String order(int n, int side) {
        if (n % 20 == 0) {
            return "55=ACME|40=2|38=100|59=3|76=BMOP|54=" + side + "|44=" + (side == 1 ? "50.10" : "49.90");
        }
        int cents = 1000 + (side == 1 ? -1 : 1) * (n % 7 - 3) + (n % 11 == 0 ? (side == 1 ? -50 : 50) : 0);
        return "55=ZVZZT|40=2|54=" + side + "|38=" + (100 + 100 * (n % 3)) + "|44=" + Price.format(cents * Price.CENT);
    }

    private static void assertEachOrderAddsUp(Trader trader) {
        List<Fix> reports = trader.reports();
        assertThat(reports.stream().map(report -> report.get(17))).doesNotHaveDuplicates();
        Map<String, List<Fix>> byOrder = reports.stream().collect(Collectors.groupingBy(report -> report.get(11)));
        assertThat(byOrder).hasSize(trader.ordersSent());
        for (List<Fix> story : byOrder.values()) {
            assertThat(story.stream().filter(report -> report.has("150=0"))).containsExactly(story.get(0));
            int filled = 0;
            for (Fix report : story) {
                filled += report.get(32).isEmpty() ? 0 : report.number(32);
                assertThat(report.number(14)).as(story.toString()).isEqualTo(filled);
            }
        }
    }

    private static List<String> trades(Trader trader) {
        return trader.reports().stream()
                .filter(report -> report.get(17).startsWith("T"))
                .map(fill -> fill.get(17).replaceAll("[BS]", "") + " " + fill.get(32) + " @" + fill.get(31))
                .toList();
    }

    private static Stream<Fix> latest(Trader trader) {
        return trader.reports().stream()
                .collect(Collectors.toMap(report -> report.get(11), report -> report, (first, later) -> later))
                .values()
                .stream();
    }

    /** What the trader's own reports say should rest, in price and time priority. */
    private static List<String> resting(Trader trader, Side side) {
        return latest(trader)
                .filter(last -> last.number(151) > 0)
                .sorted(Comparator.comparingLong((Fix last) -> side.lead(0, Price.parse(last.get(44))))
                        .thenComparingInt(last -> last.number(37)))
                .map(last -> last.get(37) + " " + last.get(151))
                .toList();
    }

    private static List<String> queue(int opsPort, String side) {
        return Outcome.ecn("book ZVZZT --ops-port {}", opsPort)
                .success()
                .lines()
                .filter(line -> line.startsWith(side))
                .map(line -> line.split(" +"))
                .map(cells -> cells[4] + " " + cells[1])
                .toList();
    }
}
