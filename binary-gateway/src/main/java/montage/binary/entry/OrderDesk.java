package montage.binary.entry;

import static java.util.Objects.requireNonNull;
import static montage.binary.layout.Field.CAPACITY;
import static montage.binary.layout.Field.CROSS;
import static montage.binary.layout.Field.PREVIOUS;
import static montage.binary.layout.Field.PRICE;
import static montage.binary.layout.Field.SHARES;
import static montage.binary.layout.Field.SIDE;
import static montage.binary.layout.Field.STOCK;
import static montage.binary.layout.Field.TOKEN;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import montage.binary.Day;
import montage.binary.Protocol;
import montage.binary.User;
import montage.binary.layout.Layout;
import montage.binary.layout.Malformed;
import montage.binary.layout.Message;
import montage.binary.soup.Feed;
import montage.binary.soup.Login;
import montage.matcher.book.OrderView;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.order.Cause;
import montage.matcher.order.Marking;
import montage.matcher.order.OrderState;
import montage.matcher.order.Scope;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Limits;
import montage.matcher.time.Phase;
import montage.sequencer.Exchange;
import montage.sequencer.Sequencer;

/**
 * One OUCH or RASH user's requests. A request that the protocol passes over in silence is still recorded for operators.
 */
public final class OrderDesk implements Login.Application {
    private static final Map<Protocol, Vocabulary> VOCABULARIES =
            Map.of(Protocol.OUCH, new Ouch(), Protocol.RASH, new Rash());

    private final User user;
    private final Vocabulary vocabulary;
    private final Exchange exchange;
    private final Login login;
    private final Tokens tokens;
    private final Reports reports;
    private final Supplier<Day> day;

    public OrderDesk(User user, Feed feed, Sequencer sequencer, Exchange exchange, Supplier<Day> day) {
        this.user = user;
        this.exchange = exchange;
        this.day = day;
        vocabulary = requireNonNull(VOCABULARIES.get(user.protocol()));
        login = new Login(user, feed, sequencer, this);
        tokens = new Tokens(sequencer, feed);
        reports = new Reports(login, vocabulary, day);
    }

    /** For a message as it was stored, which was therefore whole. */
    public static Message read(Protocol protocol, boolean inbound, String stored) {
        Vocabulary vocabulary = requireNonNull(VOCABULARIES.get(protocol));
        byte[] bytes = stored.getBytes(StandardCharsets.ISO_8859_1);
        try {
            return inbound ? vocabulary.request(bytes) : Layout.read(bytes, vocabulary.answers(), kind -> 0);
        } catch (Malformed e) {
            throw new IllegalStateException("a stored message is malformed: " + e.getMessage(), e);
        }
    }

    public Login login() {
        return login;
    }

    /** Starts the day's stream, unless it has been started. */
    public void join(long time, Phase phase) {
        if (login.feed().day() != day.get().number()) {
            login.feed().begin(day.get().number());
            if (phase != Phase.CLOSED) {
                reports.system(time, 'S');
            }
        }
    }

    public void announce(Event.PhaseChanged change) {
        if (change.phase() == Phase.CLOSED || change.phase() == Phase.PRE_MARKET) {
            reports.system(change.time(), change.phase() == Phase.CLOSED ? 'E' : 'S');
        }
    }

    /** Tells the user what the event at this index did to its order. */
    public void report(List<Event> events, int index, OrderState order) {
        reports.tell(events, index, order);
    }

    @Override
    public void onMessage(Login from, byte[] bytes) throws Malformed {
        Message request = vocabulary.request(bytes);
        // The clock moves first, since it may start a new day or end an order.
        long now = exchange.now();
        String token = request.text(TOKEN);
        if (token.isEmpty()) {
            throw new Malformed("its token is blank");
        }
        login.received(request);
        if (request.has(PRICE) && tokens.find(token).isPresent()) {
            login.decline(token, 0, "The token has been used before");
        } else if (request.has(STOCK)) {
            enter(request, now);
        } else {
            change(request, request.has(PREVIOUS) ? request.text(PREVIOUS) : token, now);
        }
    }

    @Override
    public void onDisconnect(Login from) {
        if (user.cancelsOnDisconnect()) {
            exchange.apply(new Command.MassCancel(Scope.ofSession(user.name()), Cause.DISCONNECTED));
        }
    }

    private void enter(Message request, long now) throws Malformed {
        String token = request.text(TOKEN);
        long orderId = 0;
        try {
            orderId = apply(new Command.Enter(Orders.read(request, user, vocabulary, now)), request)
                    .get(0)
                    .orders()
                    .get(0)
                    .id();
        } catch (Rejection rejection) {
            reports.reject(now, token, vocabulary.rejectCode(rejection.field()));
            login.decline(token, 0, String.valueOf(rejection.getMessage()));
        }
        tokens.spend(token, orderId, 0, request);
    }

    private void change(Message request, String token, long now) throws Malformed {
        Tokens.Token chain = tokens.find(token).orElse(null);
        OrderState order = chain == null
                ? null
                : exchange.matcher()
                        .order(chain.orderId())
                        .map(OrderView::state)
                        .orElse(null);
        if (chain == null || order == null) {
            login.decline(token, chain == null ? 0 : chain.orderId(), "The token has no live order");
        } else if (request.is(Ouch.REPLACE)) {
            replace(request, order, chain, now);
        } else if (request.is(Ouch.TRADE_NOW)) {
            login.decline(token, order.id(), "These rules have no Trade Now");
        } else {
            cut(request, order, request.shares(SHARES) - chain.earlierFills(), now);
        }
    }

    /** A cancel or a modify. {@code total} is the size that it leaves the order, fills included. */
    private void cut(Message request, OrderState order, int total, long now) {
        Terms terms = order.terms();
        String token = terms.origin().clientId();
        boolean modifies = request.is(Ouch.MODIFY);
        Marking marking = modifies ? Codes.marking(request.letter(SIDE)) : terms.marking();
        if (marking == null || marking.side() != terms.side() || total > terms.quantity()) {
            login.decline(token, order.id(), "The request may only cut the order's size, or re-mark a sale");
        } else if (total <= order.filled()) {
            exchange.apply(new Command.Cancel(order.id(), token));
        } else if (total < terms.quantity() || marking != terms.marking()) {
            apply(
                    new Command.Replace(
                            order.id(),
                            terms.edit()
                                    .marking(marking)
                                    .quantity(total)
                                    .iso(false)
                                    .without("trade-at-iso")
                                    .build()),
                    request);
        } else if (modifies) {
            reports.modified(now, order);
        }
    }

    /** The old order ends whatever becomes of the new one, and an invalid replace leaves its token unspent. */
    private void replace(Message request, OrderState old, Tokens.Token chain, long now) throws Malformed {
        Terms before = old.terms();
        int fills = chain.earlierFills() + old.filled();
        int asked = request.shares(SHARES);
        boolean sized = asked >= 1 && asked <= Limits.LARGEST_SIZE;
        Message order = Ouch.ENTER
                .blank()
                .echo(request)
                .letter(SIDE, Codes.side(before.marking()))
                .text(STOCK, before.symbol())
                .letter(CAPACITY, chain.capacity())
                .letter(CROSS, chain.cross())
                .number(SHARES, sized ? Math.max(0, asked - fills) : asked);
        Terms terms = null;
        try {
            terms = Orders.read(order, user, vocabulary, now);
        } catch (Rejection rejection) {
            login.decline(request.text(TOKEN), old.id(), String.valueOf(rejection.getMessage()));
        }
        Command cancel = new Command.Cancel(old.id(), before.origin().clientId());
        if (terms == null) {
            exchange.apply(cancel);
            return;
        }
        Event.Closed ended = reports.ending(old, () -> exchange.apply(cancel));
        if (sized && asked <= fills) {
            reports.replacedByNothing(now, order, before.origin().clientId());
            tokens.spend(request.text(TOKEN), 0, fills, order);
            return;
        }
        Command enter = new Command.Enter(terms);
        Event first = reports.answering(order, before.origin().clientId(), () -> exchange.apply(enter))
                .get(0);
        if (first instanceof Event.Accepted accepted) {
            tokens.spend(request.text(TOKEN), accepted.order().id(), fills, order);
        } else {
            reports.canceled(ended);
        }
    }

    private List<Event> apply(Command command, Message request) {
        return reports.answering(request, null, () -> exchange.apply(command));
    }
}
