package montage.binary.entry;

import static montage.binary.layout.Field.CROSS;
import static montage.binary.layout.Field.DISPLAY;
import static montage.binary.layout.Field.FIRM;
import static montage.binary.layout.Field.ISO;
import static montage.binary.layout.Field.MINIMUM;
import static montage.binary.layout.Field.PRICE;
import static montage.binary.layout.Field.SHARES;
import static montage.binary.layout.Field.SIDE;
import static montage.binary.layout.Field.STOCK;
import static montage.binary.layout.Field.TIME_IN_FORCE;
import static montage.binary.layout.Field.TOKEN;

import montage.binary.User;
import montage.binary.layout.Malformed;
import montage.binary.layout.Message;
import montage.matcher.order.Marking;
import montage.matcher.order.Origin;
import montage.matcher.order.Peg;
import montage.matcher.order.Terms;
import montage.matcher.order.TermsBuilder;
import montage.matcher.time.MarketTime;

/** Reads an Enter Order of either protocol into the matcher's terms. */
final class Orders {
    static final int MARKET_HOURS = 99_998;

    private Orders() {}

    static Terms read(Message order, User user, Vocabulary vocabulary, long now) throws Rejection, Malformed {
        Marking marking = Codes.marking(order.letter(SIDE));
        if (marking == null) {
            throw new Rejection(SIDE, "The side is B, S, T or E");
        }
        String firm = order.text(FIRM);
        Rejection.unless(firm.isEmpty() || firm.equals(user.firm()), FIRM, "The firm must be blank or this port's own");
        TermsBuilder terms = Terms.of(
                        new Origin(user.name(), user.firm(), order.text(TOKEN), null),
                        order.text(STOCK).intern(),
                        marking,
                        order.shares(SHARES))
                .limit(order.price(PRICE))
                .minimum(order.shares(MINIMUM))
                .selfTrade(user.selfTrade());
        user.options().forEach(terms::option);
        readDisplay(order.letter(DISPLAY), terms);
        readTime(order.number(TIME_IN_FORCE), terms, now);
        if (order.has(CROSS)) {
            readFlags(order, terms);
        }
        vocabulary.readOrder(order, terms, marking.side());
        return terms.build();
    }

    private static void readDisplay(char display, TermsBuilder terms) throws Rejection {
        terms.type(
                switch (display) {
                    case 'Y' -> "price-to-comply";
                    case 'A' -> "price-to-display";
                    case 'N', 'M' -> "non-displayed";
                    case 'P' -> "post-only";
                    case 'O' -> "retail-1";
                    case 'T' -> "retail-2";
                    case 'Q' -> "rpi";
                    default -> throw new Rejection(DISPLAY, "BX has no display '" + display + "'");
                });
        terms.peg(display == 'M' ? Peg.Reference.MIDPOINT : null);
    }

    /** Seconds to live. */
    private static void readTime(long seconds, TermsBuilder terms, long now) {
        if (seconds == 0 || seconds >= MARKET_HOURS) {
            terms.timeInForce(seconds == 0 ? "ioc" : seconds == MARKET_HOURS ? "day" : "sday");
        } else {
            terms.timeInForce("until").until(now + seconds * MarketTime.SECOND);
        }
    }

    private static void readFlags(Message order, TermsBuilder terms) throws Rejection {
        char iso = order.letter(ISO);
        char cross = order.letter(CROSS);
        Rejection.unless("NYy ".indexOf(iso) >= 0, ISO, "The ISO mark is Y, N or y");
        Rejection.unless(
                cross == 'N' || cross == ' ' || (cross == 'R' && "OTQ".indexOf(order.letter(DISPLAY)) >= 0),
                CROSS,
                "BX holds no crosses");
        terms.iso(iso == 'Y' || iso == 'y');
        if (iso == 'y') {
            terms.option("trade-at-iso", "");
        }
    }
}
