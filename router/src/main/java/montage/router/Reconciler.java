package montage.router;

import java.util.List;
import montage.matcher.command.Command;
import montage.matcher.engine.Routing;
import montage.matcher.market.Price;
import montage.matcher.order.AwayFill;
import montage.matcher.rulebook.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Books what the markets report. Each share is booked once, in whatever order and however often the reports come. A
 * report that cannot be so books nothing, and is disputed.
 */
final class Reconciler {
    private static final String UNREPORTED = "its market counts fills that it has not reported";

    private final Children children;
    private final Markets markets;
    private final Doubts doubts;

    Reconciler(Children children, Markets markets, Doubts doubts) {
        this.children = children;
        this.markets = markets;
        this.doubts = doubts;
    }

    void apply(Command.Report report, Routing.Parents parents) {
        Errand errand = children.find(report.childId())
                .filter(found -> found.child().market().equals(report.market()))
                .orElse(null);
        if (errand == null) {
            parents.dispute(report, "no such child was sent to that market");
        } else if (report instanceof Command.ChildFilled fill) {
            fill(errand, fill, parents);
        } else if (report instanceof Command.ChildReturned returned) {
            finish(errand, returned.filled(), returned.text(), report, parents);
        } else if (report instanceof Command.ChildStatus status) {
            status(errand, status, parents);
        } else if (report instanceof Command.ChildBusted bust) {
            bust(errand, bust, parents);
        } else if (report instanceof Command.ChildAmended) {
            parents.dispute(report, "the venue does not book a change to a trade or an order");
        } else if (errand.left() > 0 && !errand.isImmediate()) {
            children.update(errand.heard());
            parents.acknowledge(errand.child());
        }
    }

    private void fill(Errand errand, Command.ChildFilled report, Routing.Parents parents) {
        if (errand.fill(report.executionId()).isPresent() || namesInferredShares(errand, report)) {
            return;
        }
        String problem = problem(errand, report.quantity(), report.price());
        if (problem != null) {
            parents.dispute(report, problem);
            return;
        }
        Errand after = book(errand, report, parents);
        if (after.left() > 0 && report.filled() > after.filled()) {
            doubts.raise(after, UNREPORTED, parents);
        }
    }

    /** A fill that a status report has already told of is not booked again, but now has a name to be busted by. */
    private boolean namesInferredShares(Errand errand, Command.ChildFilled report) {
        for (Errand.Fill inferred : errand.fills()) {
            AwayFill booked = inferred.booked();
            boolean earlier = report.filled() <= inferred.upTo() || report.quantity() > errand.left();
            if (inferred.isInferred() && earlier && report.quantity() > 0 && report.quantity() <= booked.quantity()) {
                // They were booked at their mean price. This one's own price is what a bust must take back.
                long price = isPossible(errand, report.price()) ? report.price() : booked.price();
                int rest = booked.quantity() - report.quantity();
                long restPrice = Price.average(booked.quantity() * booked.price() - report.quantity() * price, rest);
                Errand.Fill named = new Errand.Fill(
                        report.executionId(), part(booked, report.quantity(), price), inferred.upTo(), false);
                Errand.Fill unnamed = new Errand.Fill("", part(booked, rest, restPrice), inferred.upTo(), false);
                children.update(errand.replacing(inferred, rest == 0 ? List.of(named) : List.of(named, unnamed)));
                return true;
            }
        }
        return false;
    }

    /** Gives back the shares that the market did not fill, and holds those whose fills have yet to come. */
    private void finish(Errand errand, int filled, String text, Command.Report report, Routing.Parents parents) {
        if (errand.left() == 0 || errand.finished()) {
            if (filled > errand.everFilled() + errand.left()) {
                parents.dispute(report, "the market now counts " + filled + " filled, after it had ended the child");
            }
            return;
        }
        int unreported = Math.max(0, Math.min(errand.left(), filled - errand.filled()));
        Errand after = settle(errand.finishedWith(unreported), parents);
        if (unreported > 0) {
            doubts.raise(after, UNREPORTED, parents);
        }
        if (unreported < errand.left()) {
            parents.giveBack(errand.child(), errand.left() - unreported, text);
        }
    }

    private void status(Errand before, Command.ChildStatus status, Routing.Parents parents) {
        if (before.left() == 0) {
            return;
        }
        Errand errand = before;
        int missed = status.filled() - errand.filled();
        if (missed > 0) {
            long price = priceOfMissed(errand, status, missed);
            String problem = problem(errand, missed, price);
            if (problem != null) {
                parents.dispute(status, problem);
                return;
            }
            errand = book(
                    errand,
                    new Command.ChildFilled(
                            status.market(), status.childId(), "", missed, price, status.filled(), false),
                    parents);
        } else if (missed < 0) {
            parents.dispute(
                    status, "the market counts " + status.filled() + " filled, and has reported " + errand.filled());
        }
        if (errand.left() > 0 && !status.open()) {
            settle(errand.finishedWith(0), parents);
            parents.giveBack(errand.child(), errand.left(), status.text());
        } else if (errand.left() > 0 && errand.recalled()) {
            parents.recallAgain(errand.child());
        } else if (errand.left() > 0 && !errand.isImmediate()) {
            children.update(errand.heard());
            parents.acknowledge(errand.child());
        }
    }

    private void bust(Errand errand, Command.ChildBusted report, Routing.Parents parents) {
        Errand.Fill fill = errand.fill(report.executionId())
                .filter(found -> !found.isInferred())
                .orElse(null);
        if (fill == null) {
            parents.dispute(report, "the child has no such fill");
        } else if (!fill.busted()) {
            children.update(errand.replacing(
                    fill, List.of(new Errand.Fill(fill.executionId(), fill.booked(), fill.upTo(), true))));
            parents.bust(errand.child(), fill.booked());
        }
    }

    /** Gives the child as it stands once the order has moved on, which may have recalled it. */
    private Errand book(Errand errand, Command.ChildFilled report, Routing.Parents parents) {
        AwayFill fill = new AwayFill(
                parents.nextMatchId(), report.quantity(), report.price(), markets.fee(report.market(), report.added()));
        settle(
                errand.with(new Errand.Fill(report.executionId(), fill, errand.everFilled() + fill.quantity(), false))
                        .heard(),
                parents);
        parents.fill(errand.child(), fill);
        return children.find(report.childId()).orElseThrow();
    }

    private Errand settle(Errand errand, Routing.Parents parents) {
        if (errand.left() == 0 && errand.isImmediate()) {
            markets.countAnswer(errand.child().market(), errand.doubt() == null, parents.now());
        }
        return children.update(errand);
    }

    /** An average price is rounded, and that can put a fill at the limit a hair beyond it. */
    private static long priceOfMissed(Errand errand, Command.ChildStatus status, int missed) {
        if (status.filled() > errand.child().quantity() || status.averagePrice() > Limits.LARGEST_PRICE) {
            return Price.NONE;
        }
        long price = Price.average(status.filled() * status.averagePrice() - errand.notional(), missed);
        long limit = errand.child().price();
        return limit != Price.NONE && Math.abs(price - limit) * missed * 2 <= status.filled() + missed ? limit : price;
    }

    private static @Nullable String problem(Errand errand, int quantity, long price) {
        if (quantity <= 0 || quantity > errand.left()) {
            return "the child has " + errand.left() + " shares left";
        }
        return isPossible(errand, price)
                ? null
                : "a child limited to " + Price.show(errand.child().price()) + " cannot trade at "
                        + Price.format(price);
    }

    private static boolean isPossible(Errand errand, long price) {
        return price > 0
                && price <= Limits.LARGEST_PRICE
                && !errand.side().crosses(price, errand.child().price());
    }

    private static AwayFill part(AwayFill fill, int quantity, long price) {
        return new AwayFill(fill.matchId(), quantity, price, fill.fee());
    }
}
