package montage.matcher.rulebook.edga;

import java.util.List;
import montage.matcher.book.Market;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Handling;
import montage.matcher.order.Lifetime;
import montage.matcher.order.Marking;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Limits;
import montage.matcher.rulebook.Refusal;
import montage.matcher.time.Phase;

/** What EDGA accepts: Rules 11.1, 11.6 and 11.8 on entry. */
final class Admission {
    private final MakerPeg makerPeg;

    Admission(MakerPeg makerPeg) {
        this.makerPeg = makerPeg;
    }

    Handling admit(Terms terms, Market market) throws Refusal {
        if (market.clock().phase() == Phase.CLOSED) {
            throw new Refusal(EdgaRulebook.REASONS.of(Cause.CLOSED));
        }
        Limits.checkSize(terms, "11.6(s)");
        Kind kind = Kind.askedFor(terms);
        Instruction.check(terms, kind);
        Lifetime lifetime = TimeInForce.lifetime(terms, kind, market);
        checkCombinations(terms, kind, lifetime);
        RoutingChecks.check(terms, kind, lifetime);
        checkPrices(terms, kind, market);
        checkReserve(terms);
        Refusal.unless(
                terms.minimum() <= terms.quantity(),
                Cause.BAD_QUANTITY,
                "11.6(h)",
                "The Minimum Execution Quantity is larger than the order");
        if (!market.isTrading()) {
            Refusal.unless(
                    !lifetime.immediate(),
                    Cause.HALTED,
                    "11.7(e)(1)",
                    "An IOC or FOK order cannot wait for the Re-Opening Process");
            Opening.checkQueues(terms);
        }
        boolean displayed = kind.allows(Instruction.ATTRIBUTION) && !Instruction.NON_DISPLAYED.isOn(terms);
        boolean attributed = displayed
                && (terms.attributed() || (terms.has(Instruction.ATTRIBUTE_ALL) && !terms.has(Instruction.ANONYMOUS)));
        int minimum = TimeInForce.isFillOrKill(terms) ? terms.quantity() : terms.minimum();
        return new Handling(kind.word(), lifetime, terms.show(), minimum, attributed, Limits.UNLIMITED_UPDATES, null);
    }

    private static void checkCombinations(Terms terms, Kind kind, Lifetime lifetime) throws Refusal {
        Instruction.CANCEL_BACK.excludes(Instruction.ADJUST, terms);
        Instruction.CANCEL_BACK.excludes(Instruction.MULTIPLE, terms);
        Instruction.DISCRETION.excludes(Instruction.POST_ONLY, terms);
        Instruction.NON_DISPLAYED.excludes(Instruction.RESERVE, terms);
        Instruction.NON_DISPLAYED.excludes(Instruction.ATTRIBUTION, terms);
        Instruction.ISO.excludes(Instruction.STOP, terms);
        Refusal.unlessOffered(
                !terms.attributed() || !terms.has(Instruction.ANONYMOUS),
                "11.6(a)",
                "An order is either attributed or anonymous");
        Refusal.unlessOffered(
                !terms.iso() || !TimeInForce.isFillOrKill(terms), "11.8(c)(1)", "An ISO cannot be fill or kill");
        Refusal.unlessOffered(
                kind != Kind.PEG || terms.minimum() == 0 || Instruction.NON_DISPLAYED.isOn(terms),
                "11.6(h)",
                "A Minimum Execution Quantity needs the Non-Displayed instruction");
        Refusal.unlessOffered(
                kind == Kind.LIMIT || !Instruction.MULTIPLE.isOn(terms) || terms.marking() == Marking.SHORT,
                "11.6(l)(3)",
                "On an order of this type, multiple re-pricing is for short sales only");
        for (Instruction resting :
                List.of(Instruction.POST_ONLY, Instruction.STOP, Instruction.DISCRETION, Instruction.AGGRESSIVE)) {
            resting.checkRests(terms, lifetime);
        }
    }

    private void checkPrices(Terms terms, Kind kind, Market market) throws Refusal {
        boolean priced = terms.limit() != Price.NONE;
        boolean optional = kind == Kind.PEG || kind == Kind.MIDPOINT_PEG || kind == Kind.MDO;
        Refusal.unless(
                optional || priced == (kind != Kind.MARKET),
                Cause.BAD_PRICE,
                kind.rule(),
                priced ? "A Market Order has no price" : "It needs a limit price");
        for (long price : List.of(terms.limit(), terms.discretion(), Stops.price(terms))) {
            Limits.checkPrice(price, market.ticks(), "11.6(i)", "11.6(i)");
        }
        Refusal.unless(
                terms.discretion() == Price.NONE || terms.side().crosses(terms.discretion(), terms.limit()),
                Cause.BAD_PRICE,
                "11.6(d)",
                "The discretionary price must be more aggressive than the order's price");
        if (kind == Kind.PEG) {
            Pegged.check(terms, market);
        } else if (kind == Kind.MAKER_PEG) {
            makerPeg.check(terms, market);
        }
    }

    static void checkReserve(Terms terms) throws Refusal {
        Refusal.unless(
                terms.range() == 0 || (terms.range() < terms.show() && terms.show() <= Limits.LARGEST_SIZE),
                Cause.BAD_QUANTITY,
                "11.6(m)(1)(A)",
                "A replenishment value must be less than the Max Floor");
    }
}
