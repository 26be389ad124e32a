package montage.venue.cli;

import montage.ops.RlpReport;
import montage.store.RoutingFigures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        name = "report",
        description = "Reports on a running venue's history.",
        subcommands = {ReportCommand.Rlp.class, ReportCommand.OfRouting.class})
final class ReportCommand {
    @CommandLine.Command(
            name = "rlp",
            description =
                    "Shows how much of each day, and of the month, each Retail Liquidity Provider improved the quote.")
    static final class Rlp extends OpsCommand {
        @Option(
                names = "--month",
                paramLabel = "YYYY-MM",
                description = "The month (default: that of the market clock).")
        private @Nullable String month;

        @Override
        public Integer call() {
            RlpReport report =
                    fetch("/api/reports/rlp" + (month == null ? "" : "?month=" + escape(month)), RlpReport.class);
            print("Retail Liquidity Providers in " + report.month() + ", which has " + report.tradingDays()
                    + " trading days. The duty is 5% on each side.");
            if (report.providers().isEmpty()) {
                print("No firm was an RLP in that month.");
                return 0;
            }
            TextTable table = new TextTable("FIRM", "SYMBOL", "PERIOD", "BID %", "OFFER %", "DUTY");
            for (RlpReport.Provider provider : report.providers()) {
                provider.days()
                        .forEach(day ->
                                table.add(provider.firm(), provider.symbol(), day.date(), day.bid(), day.offer(), ""));
                table.add(
                        provider.firm(),
                        provider.symbol(),
                        report.month(),
                        provider.bid(),
                        provider.offer(),
                        provider.duty());
            }
            print(table);
            return 0;
        }
    }

    @CommandLine.Command(
            name = "routing",
            description = "Shows fill rate, price improvement, fees and response time for each market and strategy.")
    static final class OfRouting extends OpsCommand {
        @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Only this market day (default: all).")
        private @Nullable String date;

        @Option(names = "--csv", description = "Prints CSV.")
        private boolean csv;

        @Override
        public Integer call() {
            RoutingFigures[] rows = fetch(
                    "/api/reports/routing" + (date == null ? "" : "?date=" + escape(date)), RoutingFigures[].class);
            TextTable table = csv
                    ? new TextTable(
                            "market",
                            "strategy",
                            "children",
                            "shares_sent",
                            "shares_filled",
                            "fill_rate_percent",
                            "price_improvement",
                            "fees",
                            "response_median_ms",
                            "response_p99_ms")
                    : new TextTable(
                            "MARKET",
                            "STRATEGY",
                            "CHILDREN",
                            "SENT",
                            "FILLED",
                            "FILL RATE %",
                            "PRICE IMPROVEMENT $",
                            "FEES $",
                            "RESPONSE MS",
                            "P99 MS");
            for (RoutingFigures row : rows) {
                table.add(
                        row.market(),
                        row.strategy(),
                        row.children(),
                        row.sent(),
                        row.filled(),
                        row.fillRate(),
                        row.improvement(),
                        row.fees(),
                        row.medianMillis(),
                        row.p99Millis());
            }
            (csv ? table.csv() : table.lines()).forEach(this::print);
            return 0;
        }
    }

    private ReportCommand() {}
}
