package montage.matcher.rulebook.arca;

import montage.matcher.book.Market;
import montage.matcher.market.Price;
import montage.matcher.market.Side;
import montage.matcher.order.Cause;
import montage.matcher.order.Handling;
import montage.matcher.order.Lifetime;
import montage.matcher.order.Reason;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Limits;
import montage.matcher.rulebook.Refusal;
import montage.matcher.time.Phase;
import org.jspecify.annotations.Nullable;

/** What Arca accepts: the checks of Rules 7.31P and 7.44P on arrival. */
final class Admission {
    private static final Reason IOC_OVERRIDES = new Reason(
            Cause.CONVERTED, "7.31P(b)(2)", "The IOC Modifier overrides its instructions to post or to route");
    private static final Reason LISTED_HERE =
            new Reason(Cause.CONVERTED, "7.31P(f)(1)", "The symbol is listed here, so the order stays here");
    private static final Reason NO_AUCTION_HERE = new Reason(
            Cause.CONVERTED, "7.34P", "The symbol has no auction here, so the order goes to its listing market");

    private final Guidelines guidelines;
    private final ArcaAuctions auctions;

    Admission(Guidelines guidelines, ArcaAuctions auctions) {
        this.guidelines = guidelines;
        this.auctions = auctions;
    }

    Handling admit(Terms terms, Market market) throws Refusal {
        checkBasics(terms, market);
        Kind kind = Classification.kindOf(terms, market);
        Modifier.check(terms, kind);
        PrimaryRouting.check(terms, kind, market);
        checkSizes(terms, kind, market);
        Lifetime lifetime = Sessions.lifetime(terms, kind, market);
        if (Classification.isRetail(terms)) {
            RetailType1.checkRetail(terms, kind, market);
        }
        boolean tradesNow = lifetime.isActive(market.clock()) && market.isTrading();
        switch (kind) {
            case MPL -> MidpointLiquidity.check(terms, market);
            case MARKET_PEG -> MarketPegged.checkOffset(terms);
            case Q -> QOrder.checkFirm(terms, market);
            case RPI -> RetailPriceImprovement.check(terms, market);
            case ON_OPEN, ON_CLOSE -> Freezes.checkEntry(terms, kind, market, auctions);
            default -> {}
        }
        if (tradesNow && PrimaryRouting.route(terms, kind, market) == null) {
            checkAgainstMarket(terms, kind, market, guidelines);
        }
        return new Handling(
                kind.word(),
                lifetime,
                terms.show(),
                terms.minimum(),
                false,
                Limits.UNLIMITED_UPDATES,
                note(terms, kind, market));
    }

    static void checkBasics(Terms terms, Market market) throws Refusal {
        if (market.clock().phase() == Phase.CLOSED) {
            throw new Refusal(ArcaRulebook.REASONS.of(Cause.CLOSED));
        }
        Limits.checkSize(terms, "7.31P");
        boolean rpi = "rpi".equals(terms.type());
        Limits.checkPrice(
                terms.limit(),
                rpi ? RetailPriceImprovement.TICKS : market.ticks(),
                "7.6P",
                rpi ? Kind.RPI.rule() : "7.6P");
    }

    /** The checks that need the quote, which are made when the order is first able to trade. */
    static void checkAgainstMarket(Terms terms, Kind kind, Market market, Guidelines guidelines) throws Refusal {
        Side side = terms.side();
        long contra = market.national(side.opposite());
        switch (kind) {
            case MARKET, MARKET_PEG ->
                Refusal.unless(
                        contra != Price.NONE, Cause.NO_PRICE, kind.rule(), "There is no quote on the other side");
            case PRIMARY_PEG -> PrimaryPegged.checkArrival(side, market);
            case Q ->
                Refusal.unless(
                        !side.locksOrCrosses(terms.limit(), contra),
                        Cause.AWAY_QUOTE,
                        "7.31P(j)(1)",
                        "A Q Order may not lock or cross the protected quote");
            case DAY_ISO, ALO ->
                Refusal.unless(
                        !terms.iso() || !market.failsPriceTest(terms.marking(), terms.limit()),
                        Cause.SHORT_SALE,
                        "7.16P",
                        "A restricted short sale marked Day ISO is not repriced");
            default -> {}
        }
        if (terms.limit() != Price.NONE && contra != Price.NONE && !kind.isAuctionOnly()) {
            Refusal.unless(
                    side.lead(terms.limit(), contra) < guidelines.distance(contra),
                    Cause.BAD_PRICE,
                    "7.31P(a)(2)(B)",
                    "Limit Order Price Protection: it is priced too far through the market");
        }
    }

    private static void checkSizes(Terms terms, Kind kind, Market market) throws Refusal {
        int lot = market.roundLot();
        size(terms.show() % lot == 0, "7.31P(d)(1)(A)", "A display quantity must be in round lots");
        Refusal.unlessOffered(
                terms.show() == 0 || Classification.timeInForce(terms).equals(Classification.DAY),
                "7.31P(d)(1)(C)",
                "A Reserve Order must be Day");
        Refusal.unlessOffered(!terms.iso() || terms.show() == 0, "7.31P(d)(1)(C)", "An ISO cannot have a reserve");
        Refusal.unlessOffered(
                !terms.iso() || terms.minimum() == 0, "7.31P(e)(3)(B)", "An IOC ISO cannot have a minimum trade size");
        size(terms.minimum() <= terms.quantity(), kind.rule(), "The minimum trade size is larger than the order");
        if (kind == Kind.MPL || kind == Kind.TRACKING) {
            size(
                    terms.minimum() == 0 || terms.minimum() >= lot,
                    kind.rule(),
                    "A minimum trade size is at least a round lot");
        }
        size(
                kind != Kind.TRACKING || terms.quantity() % lot == 0,
                kind.rule(),
                "A Tracking Order must be in round lots");
        if (kind == Kind.ALO || kind == Kind.PRIMARY_PEG || kind == Kind.Q) {
            size(
                    terms.quantity() >= lot,
                    terms.iso() ? "7.31P(e)(3)(D)" : kind.rule(),
                    "It must display at least a round lot");
        }
    }

    private static void size(boolean holds, String rule, String text) throws Refusal {
        Refusal.unless(holds, Cause.BAD_QUANTITY, rule, text);
    }

    private static @Nullable Reason note(Terms terms, Kind kind, Market market) {
        if (terms.route() != null) {
            return market.security().isListedHere() ? LISTED_HERE : null;
        }
        if (kind == Kind.PRIMARY_ONLY) {
            return NO_AUCTION_HERE;
        }
        boolean posts = Modifier.ADD_ONLY.isOn(terms) || Modifier.PROACTIVE.isOn(terms) || "alo".equals(terms.type());
        return posts && Classification.isImmediate(terms) ? IOC_OVERRIDES : null;
    }
}
