package montage.ops;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import montage.matcher.book.BookView;
import montage.matcher.book.Market;
import montage.matcher.book.SymbolStatus;
import montage.matcher.market.Indication;
import montage.matcher.market.Price;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Side;
import montage.matcher.time.Phase;
import org.jspecify.annotations.Nullable;

/** One symbol's book as the ops port gives it. Prices are decimal text, and null where there is none. */
public record BookReport(
        String symbol,
        String phase,
        boolean halted,
        boolean shortSalesRestricted,
        @Nullable String lowerBand,
        @Nullable String upperBand,
        @Nullable String lastSale,
        @Nullable String nationalBid,
        @Nullable String nationalOffer,
        List<String> retailInterest,
        @Nullable Auction auction,
        List<Resting> bids,
        List<Resting> offers,
        List<AwayQuote> awayBids,
        List<AwayQuote> awayOffers) {
    /** Shares that hold one place in the queue. Each side lists them in priority. */
    public record Resting(
            long orderId,
            String session,
            String clientId,
            int quantity,
            String ranked,
            @Nullable String shown,
            boolean reserve,
            @Nullable String attribution) {}

    /** The next auction's figures. The imbalance is buys less sells. */
    public record Auction(String kind, @Nullable String price, long paired, long imbalance) {}

    /** Best first. */
    public record AwayQuote(String market, String price, int size) {}

    static BookReport of(BookView book) {
        Market.Snapshot market = book.market();
        SymbolStatus status = book.status();
        Indication next = status.indication();
        return new BookReport(
                market.security().symbol(),
                word(book.phase()),
                status.halted(),
                status.shortSalesRestricted(),
                price(status.lowerBand()),
                price(status.upperBand()),
                price(market.conditions().lastSale()),
                price(book.at().bid()),
                price(book.at().offer()),
                status.retailInterest().stream()
                        .map(side -> side == Side.BUY ? "buy" : "sell")
                        .toList(),
                next == null ? null : new Auction(next.auction(), price(next.price()), next.paired(), next.imbalance()),
                resting(book.bids()),
                resting(book.offers()),
                away(market.bids()),
                away(market.offers()));
    }

    /** Such as {@code pre-market}. */
    public static String word(Phase phase) {
        return phase.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<Resting> resting(List<BookView.Row> rows) {
        return rows.stream()
                .map(row -> new Resting(
                        row.orderId(),
                        row.origin().session(),
                        row.origin().clientId(),
                        row.quantity(),
                        Price.format(row.ranked()),
                        price(row.display()),
                        row.reserve(),
                        row.attributed() ? row.origin().firm() : null))
                .toList();
    }

    private static List<AwayQuote> away(List<ProtectedQuote> quotes) {
        return quotes.stream()
                .sorted(Comparator.comparingLong(
                                (ProtectedQuote quote) -> quote.side().lead(0, quote.price()))
                        .thenComparing(ProtectedQuote::market))
                .map(quote -> new AwayQuote(quote.market(), Price.format(quote.price()), quote.size()))
                .toList();
    }

    private static @Nullable String price(long price) {
        return price == Price.NONE ? null : Price.format(price);
    }
}
