package montage.venue.cli;

import montage.ops.RlpReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        name = "report",
        description = "Reports on a running venue's history.",
        subcommands = ReportCommand.Rlp.class)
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

    private ReportCommand() {}
}
