package montage.matcher.rulebook.edga;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import montage.matcher.book.BookSide;
import montage.matcher.book.Market;
import montage.matcher.book.Order;
import montage.matcher.book.Slice;
import montage.matcher.market.Price;
import montage.matcher.market.ProtectedQuote;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Route;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Arrival;
import montage.matcher.rulebook.Refusal;
import org.jspecify.annotations.Nullable;

/** Rule 11.11: which orders route, and how. An order that may route and names no strategy uses ROUT. */
final class Strategies {
    private static final String ROUT = "ROUT";
    private static final String SWPB = "SWPB";
    private static final List<String> ALL = List.of(ROUT, "SWPA", SWPB);

    /** Rule 11.11(g)(16): one price at a time, and on to the next when every child is back. */
    private static final Route TO_IMPROVE = new Route(Route.Plan.BEST_PRICE, true, true, null);

    private Strategies() {}

    static void check(Terms terms) throws Refusal {
        String strategy = strategy(terms);
        Refusal.unlessOffered(
                ALL.contains(strategy),
                "11.11(g)",
                "There is no routing strategy '" + strategy + "'; there are " + String.join(", ", ALL));
        Refusal.unlessOffered(
                strategy.equals(ROUT) || !terms.has("delivery"),
                "11.11(g)(16)",
                "Route To Improve and Route To Fill are not offered with " + strategy);
        Refusal.unlessOffered(
                !Instruction.ROUTING.isOn(terms) || mayRoute(terms),
                "11.11",
                "An order that is Book Only, Post Only, an ISO, fill or kill, or has a minimum does not route");
        Refusal.unlessOffered(
                !terms.has(Instruction.BOOK_ONLY) || !Instruction.POST_ONLY.isOn(terms),
                "11.6(n)",
                "An order is either Book Only or Post Only");
        Refusal.unlessOffered(
                !terms.has("aggressive") || !terms.has("super-aggressive"),
                "11.6(n)",
                "An order is either Aggressive or Super Aggressive");
        Refusal.unlessOffered(
                !terms.has("odd-lots") || terms.has("super-aggressive"),
                "11.6(n)(2)",
                "Only Super Aggressive can be limited to odd lots");
    }

    static @Nullable Route route(Terms terms) {
        if (!mayRoute(terms)) {
            return null;
        }
        return strategy(terms).equals(ROUT) && !terms.option("delivery").equals("rtf") ? TO_IMPROVE : Route.ONE_SWEEP;
    }

    /** Rule 11.11(d) and (g)(10): what cancels a sweep before it starts. */
    static void checkSweep(Order order, long limit) throws Refusal {
        String strategy = strategy(order.terms());
        Market market = order.market();
        Side side = order.side();
        if (strategy.equals(ROUT)) {
            return;
        }
        Refusal.unless(
                order.terms().limit() == Price.NONE || !side.crosses(limit, market.band(side)),
                Cause.BAND,
                "11.11(d)",
                "A sweep cannot be priced beyond a price band");
        long reach = Arrival.permitted(order, limit);
        int displayed = market.away(side.opposite()).quotes().stream()
                .filter(quote -> side.locksOrCrosses(reach, quote.price()))
                .mapToInt(ProtectedQuote::size)
                .sum();
        Refusal.unless(
                !strategy.equals(SWPB) || order.open() >= displayed + ownQuoteSize(market, side, reach),
                Cause.BAD_QUANTITY,
                "11.11(g)(10)",
                "It is too small to take every protected quote");
    }

    /** Whether any quote could make a resting order route. */
    static boolean mayReact(Slice slice) {
        Terms terms = slice.order().terms();
        return Instruction.AGGRESSIVE.isOn(terms) || waitsForBand(slice);
    }

    /** Rule 11.6(n)(1) and (2): whether a resting order routes to the best away quote. */
    static boolean reacts(Slice slice) {
        Order order = slice.order();
        Terms terms = order.terms();
        if (waitsForBand(slice)) {
            return true;
        }
        long away = order.market().away(order.side().opposite()).best();
        if (terms.has("aggressive")) {
            return order.side().crosses(terms.limit(), away);
        }
        return terms.has("super-aggressive")
                && order.side().locksOrCrosses(terms.limit(), away)
                && (!terms.has("odd-lots") || order.open() < order.market().roundLot());
    }

    /** Rule 11.11(b)(1): an order that a band has kept from routing goes out when the quote becomes executable. */
    private static boolean waitsForBand(Slice slice) {
        Order order = slice.order();
        boolean held = slice.placement().isHeldBy(Cause.BAND) || order.terms().limit() == Price.NONE;
        return held && !Kind.of(order).isPegged() && mayRoute(order.terms());
    }

    /** The size of this venue's own protected quote, if the order reaches it. */
    private static int ownQuoteSize(Market market, Side side, long reach) {
        BookSide contra = market.book().side(side.opposite());
        long quote = contra.quote(market.roundLot());
        return !side.locksOrCrosses(reach, quote)
                ? 0
                : contra.reaching(quote).stream()
                        .filter(slice -> side.locksOrCrosses(quote, slice.display()))
                        .mapToInt(Slice::quantity)
                        .sum();
    }

    private static boolean mayRoute(Terms terms) {
        return !terms.has(Instruction.BOOK_ONLY)
                && !Instruction.POST_ONLY.isOn(terms)
                && !terms.iso()
                && terms.minimum() == 0
                && !TimeInForce.isFillOrKill(terms);
    }

    private static String strategy(Terms terms) {
        return requireNonNullElse(terms.route(), ROUT);
    }
}
