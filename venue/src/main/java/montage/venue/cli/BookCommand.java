package montage.venue.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montage.ops.BookReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "book",
        description = "Shows one symbol's book, each side in priority, and the away markets' quotes.")
final class BookCommand extends OpsCommand {
    @Parameters(paramLabel = "SYMBOL", description = "The symbol.")
    private String symbol = "";

    @Override
    public Integer call() {
        BookReport book = fetch("/api/books/" + escape(symbol), BookReport.class);
        print(heading(book));
        BookReport.Auction auction = book.auction();
        if (auction != null) {
            print("Next auction (" + auction.kind() + "): " + auction.paired() + " paired at " + dash(auction.price())
                    + ", buys less sells " + auction.imbalance());
        }
        if (!book.retailInterest().isEmpty()) {
            print("Retail price improvement to " + String.join(" and ", book.retailInterest()));
        }
        print("");
        TextTable resting = new TextTable("SIDE", "QTY", "RANKED", "SHOWN", "ORDER", "SESSION", "CLORDID");
        book.bids().forEach(row -> add(resting, "buy", row));
        book.offers().forEach(row -> add(resting, "sell", row));
        if (book.bids().isEmpty() && book.offers().isEmpty()) {
            print("No orders rest here.");
        } else {
            print(resting);
        }
        Set<String> markets = Stream.concat(book.awayBids().stream(), book.awayOffers().stream())
                .map(BookReport.AwayQuote::market)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!markets.isEmpty()) {
            TextTable away = new TextTable("MARKET", "BID", "OFFER");
            markets.forEach(
                    market -> away.add(market, quote(book.awayBids(), market), quote(book.awayOffers(), market)));
            print("");
            print(away);
        }
        return 0;
    }

    private static String heading(BookReport book) {
        StringJoiner heading = new StringJoiner(", ", book.symbol() + ": ", "");
        heading.add("NBBO " + dash(book.nationalBid()) + " x " + dash(book.nationalOffer()))
                .add("last sale " + dash(book.lastSale()));
        if (book.lowerBand() != null || book.upperBand() != null) {
            heading.add("bands " + dash(book.lowerBand()) + " to " + dash(book.upperBand()));
        }
        if (book.shortSalesRestricted()) {
            heading.add("short sales restricted");
        }
        return heading.add(book.halted() ? "halted" : "phase " + book.phase()).toString();
    }

    private static void add(TextTable table, String side, BookReport.Resting row) {
        table.add(
                side,
                row.quantity(),
                row.ranked(),
                row.reserve() ? "reserve" : row.shown(),
                row.orderId(),
                row.session(),
                row.clientId());
    }

    private static String quote(List<BookReport.AwayQuote> side, String market) {
        return side.stream()
                .filter(quote -> quote.market().equals(market))
                .map(quote -> quote.price() + "x" + quote.size())
                .findFirst()
                .orElse("-");
    }

    private static String dash(@Nullable String price) {
        return requireNonNullElse(price, "-");
    }
}
