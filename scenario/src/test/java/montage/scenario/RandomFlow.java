package montage.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import montage.matcher.command.Command;
import montage.matcher.market.Firm;
import montage.matcher.market.MarketKind;
import montage.matcher.market.Price;
import montage.matcher.market.Quote;
import montage.matcher.market.Security;
import montage.matcher.order.Child;
import montage.matcher.order.Marking;
import montage.matcher.order.OrderState;
import montage.matcher.order.Origin;
import montage.matcher.order.Terms;
import montage.matcher.order.TermsBuilder;
import montage.matcher.time.MarketTime;
import montage.router.Destination;
import montage.router.RouterView;
import montage.router.RoutingPlan;

/** Seeded commands of every kind, crowded into a few ticks so that orders, quotes and bands keep meeting. */
final class RandomFlow {
    static final String SYMBOL = "XYZ";

    static final RoutingPlan ROUTING = new RoutingPlan(
            Stream.concat(
                            Setup.MARKETS.stream().map(Destination::lit),
                            Stream.of(new Destination("DARK", MarketKind.DARK, 0, 0)))
                    .toList(),
            Map.of(),
            RoutingPlan.USUAL_PATIENCE,
            true);

    private static final List<String> COMMON = List.of(
            "",
            "",
            "",
            "show=100",
            "show=200 range=100",
            "min=200",
            "stp=decrement",
            "stp=oldest firm=FRMB",
            "stp=newest",
            "iso",
            "tif=ioc");
    private static final Map<String, List<String>> INSTRUCTIONS = Map.of(
            "bx",
            List.of(
                    "",
                    "",
                    "type=price-to-display",
                    "type=non-displayed",
                    "type=post-only",
                    "type=post-only attributed",
                    "type=rpi",
                    "type=retail-1 tif=ioc",
                    "type=retail-2 tif=ioc",
                    "type=maker-peg",
                    "peg=primary",
                    "peg=market offset=-0.05",
                    "peg=market",
                    "peg=primary offset=0.05 type=non-displayed",
                    "type=non-displayed peg=midpoint",
                    "discretion-peg=market",
                    "discretion-peg=midpoint",
                    "route=BMOP",
                    "route=BSTG",
                    "route=BSKN discretion-peg=market",
                    "route=BSCN discretion-peg=market",
                    "route=BSTG discretion=10.02",
                    "route=BTFY",
                    "route=BCRT",
                    "route=BDRK",
                    "route=BSCN peg=market",
                    "port=ouch",
                    "port=ouch on-unlock=redisplay type=post-only",
                    "port=ouch type=non-displayed",
                    "tif=sgtc",
                    "tif=mgtc"),
            "arca",
            List.of(
                    "",
                    "",
                    "type=inside-limit",
                    "type=non-displayed",
                    "type=non-displayed remove",
                    "type=mpl",
                    "type=mpl alo remove",
                    "type=tracking",
                    "type=arca-only",
                    "type=arca-only remove",
                    "type=alo",
                    "type=alo iso",
                    "type=market-peg",
                    "type=market-peg offset=-0.01",
                    "type=primary-peg",
                    "type=q",
                    "type=rpi",
                    "type=rpi peg=midpoint",
                    "type=retail-1 tif=ioc",
                    "type=retail-2",
                    "tif=routable-ioc",
                    "tif=open",
                    "tif=close",
                    "proactive",
                    "no-midpoint",
                    "route=primary-only",
                    "route=primary-until-0945+after-1555",
                    "sessions=early+core+late",
                    "sessions=early+core+late type=alo"),
            "edga",
            List.of(
                    "",
                    "",
                    "book-only",
                    "book-only multiple",
                    "book-only adjust",
                    "adjust multiple",
                    "cancel-back",
                    "post-only",
                    "post-only cancel-back",
                    "hidden",
                    "hidden book-only",
                    "peg=primary",
                    "peg=primary hidden offset=0.01",
                    "peg=market",
                    "type=midpoint-peg",
                    "type=midpoint-peg less-aggressive",
                    "type=mdo",
                    "type=maker-peg",
                    "type=supplemental-peg",
                    "tif=fok",
                    "tif=rho",
                    "tif=gtx",
                    "stop=10.00",
                    "discretion=10.02",
                    "discretion=9.98",
                    "delivery=rtf",
                    "route=SWPB",
                    "route=INET",
                    "route=RDOT",
                    "route=ROUC",
                    "route=ROLF",
                    "route=ROOC",
                    "route=ICMT",
                    "route=DIRC to=BATS+NYSE",
                    "route=DOPN to=NSDQ",
                    "post-away to=BATS",
                    "type=midpoint-peg route=RMPT",
                    "aggressive",
                    "super-aggressive"));

    private final Random random;
    private final List<String> instructions;
    private final List<Command.ChildFilled> fills = new ArrayList<>();
    private final Security security;
    private final long centre;
    private long now = Setup.DEFAULT_START;
    private int count;

    RandomFlow(String rulebook, long seed) {
        random = new Random(seed);
        instructions = INSTRUCTIONS.get(rulebook);
        int pilot = rulebook.equals("bx") && random.nextInt(3) == 0 ? 1 + random.nextInt(3) : 0;
        centre = pilot == 0 && random.nextInt(4) == 0 ? Price.DOLLAR : 10 * Price.DOLLAR;
        security = new Security(
                SYMBOL,
                100,
                Price.CENT,
                1,
                pilot,
                random.nextBoolean() ? "NYSE" : Security.LISTED_HERE,
                centre,
                List.of());
    }

    List<Command> opening() {
        return List.of(
                new Command.Tick(now),
                new Command.Define(security),
                new Command.Register(new Firm("FRMA", List.of(Firm.Role.values()), List.of())));
    }

    Command next(List<OrderState> open, List<RouterView.OpenChild> children) {
        int roll = random.nextInt(100);
        if (roll < 30 && !children.isEmpty()) {
            return answer(pick(children));
        }
        if (roll < 45) {
            return new Command.Enter(order());
        }
        if (roll < 62 && !open.isEmpty()) {
            return request(pick(open));
        }
        return roll < 90 ? quote() : news();
    }

    private Command answer(RouterView.OpenChild open) {
        Child child = open.child();
        String market = child.market();
        int shares = Math.min(open.left(), 100);
        long price = child.price() == Price.NONE ? centre : child.price();
        return switch (random.nextInt(12)) {
            case 0 ->
                new Command.ChildStatus(
                        market,
                        child.id(),
                        pick(List.of(Command.ChildStatus.State.values())),
                        open.filled() + shares,
                        price,
                        "");
            case 1 -> new Command.ChildReturned(market, child.id(), false, open.filled() + shares, "");
            case 2 -> fills.isEmpty() ? new Command.ChildAccepted(market, child.id()) : bust(pick(fills));
            case 3, 4, 5, 6, 7 -> new Command.ChildReturned(market, child.id(), false, open.filled(), "");
            default -> {
                fills.add(new Command.ChildFilled(
                        market, child.id(), "X" + ++count, shares, price, open.filled() + shares, false));
                yield fills.get(fills.size() - 1);
            }
        };
    }

    private static Command bust(Command.ChildFilled fill) {
        return new Command.ChildBusted(fill.market(), fill.childId(), fill.executionId(), 0);
    }

    private Terms order() {
        Terms bare = Terms.of(
                        new Origin("S", "FRMA", "C" + ++count, null),
                        SYMBOL,
                        pick(List.of(Marking.BUY, Marking.BUY, Marking.SELL, Marking.SHORT)),
                        size())
                .build();
        String price = random.nextInt(12) == 0 ? "" : "@" + Price.format(price(random.nextInt(9) - 4));
        Map<String, String> words = new LinkedHashMap<>();
        for (String word : (price + " " + pick(instructions) + " " + pick(COMMON)).split(" +")) {
            words.putIfAbsent(word.split("=")[0], word);
        }
        words.remove("");
        return OrderWords.read(new Words(List.copyOf(words.values())), bare, MarketTime.date(now));
    }

    private Command request(OrderState order) {
        TermsBuilder terms = order.terms()
                .edit()
                .origin(order.terms().origin().named("C" + ++count))
                .iso(false);
        return switch (random.nextInt(4)) {
            case 0 -> new Command.Replace(order.id(), terms.quantity(size()).build());
            case 1 ->
                new Command.Replace(
                        order.id(), terms.limit(price(random.nextInt(9) - 4)).build());
            default -> new Command.Cancel(order.id(), "C" + count);
        };
    }

    private Command quote() {
        int bid = random.nextInt(5) - 4;
        return new Command.AwayQuote(
                SYMBOL, pick(Setup.MARKETS.subList(0, 2)), side(bid), side(bid + 1 + random.nextInt(5)));
    }

    private Command news() {
        return switch (random.nextInt(8)) {
            case 6 -> new Command.Link(pick(Setup.MARKETS), random.nextInt(4) > 0);
            case 7 -> new Command.Bypass(pick(Setup.MARKETS), random.nextInt(4) == 0, "operator");
            case 0 -> new Command.Bands(SYMBOL, price(-2 - random.nextInt(5)), price(2 + random.nextInt(5)));
            case 1 -> new Command.ShortSaleRestriction(SYMBOL, random.nextBoolean());
            case 2 -> new Command.Halt(SYMBOL, random.nextInt(6) == 0);
            case 3 -> new Command.Sale(SYMBOL, "NYSE", price(random.nextInt(5) - 2), 100);
            default -> {
                // Nights are short, so that most steps fall in some session.
                boolean night = MarketTime.local(now).getHour() >= 17;
                now += (night ? 15 * 3_600 : random.nextInt(3_600)) * MarketTime.SECOND;
                yield new Command.Tick(now);
            }
        };
    }

    private Quote side(int ticks) {
        return random.nextInt(15) == 0 ? Quote.EMPTY : new Quote(price(ticks), 100 * (1 + random.nextInt(3)));
    }

    private long price(int ticks) {
        return centre + ticks * security.ticks().at(centre + ticks);
    }

    private int size() {
        return random.nextInt(5) == 0 ? 50 : 100 * (1 + random.nextInt(6));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
