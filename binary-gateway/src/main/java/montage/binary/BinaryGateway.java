package montage.binary;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montage.binary.entry.OrderDesk;
import montage.binary.itch.ItchFeed;
import montage.binary.layout.Malformed;
import montage.binary.soup.Feed;
import montage.binary.soup.Login;
import montage.binary.soup.MoldServer;
import montage.binary.soup.SoupServer;
import montage.matcher.command.Command;
import montage.matcher.engine.Matcher;
import montage.matcher.event.Event;
import montage.matcher.event.Turn;
import montage.matcher.order.OrderState;
import montage.matcher.state.StateWriter;
import montage.matcher.state.Stored;
import montage.matcher.time.Hours;
import montage.matcher.time.MarketTime;
import montage.matcher.time.Phase;
import montage.sequencer.Exchange;
import montage.sequencer.Participant;
import montage.sequencer.Passage;
import montage.sequencer.Sequencer;
import montage.sequencer.Stopwatch;
import org.jspecify.annotations.Nullable;

/**
 * The binary side of the venue: its users' streams, the ITCH feed, and the ports that carry them. ITCH is written
 * whether or not it has a port, so that any day can be exported.
 */
public final class BinaryGateway implements Participant, AutoCloseable {
    /** The one stream that every ITCH user reads. */
    public static final String ITCH = Protocol.ITCH.stream("*");

    private final BinaryPlan plan;
    private final Exchange exchange;
    private final Hours hours;
    private final List<Feed> feeds = new ArrayList<>();
    private final Map<String, Login> logins = new LinkedHashMap<>();
    private final Map<String, OrderDesk> desks = new LinkedHashMap<>();
    private final Feed itchFeed;
    private final ItchFeed itch;
    private final SoupServer soup;
    private final @Nullable MoldServer mold;
    private final Map<String, InetSocketAddress> addresses = new LinkedHashMap<>();
    private Day day;

    /** Recovers from the sequencer's journal. It must hear every command, so build it before the first. */
    public BinaryGateway(BinaryPlan plan, Hours hours, Sequencer sequencer, Exchange exchange) throws IOException {
        this.plan = plan;
        this.hours = hours;
        this.exchange = exchange;
        Map<String, Feed.Position> positions = sequencer.journal().all(Feed.Position.class).stream()
                .collect(Collectors.toMap(Stored::key, position -> position));
        Function<String, Feed> recover = name -> {
            feeds.add(new Feed(sequencer, positions.getOrDefault(name, new Feed.Position(name, 0, 1))));
            return feeds.get(feeds.size() - 1);
        };
        itchFeed = recover.apply(ITCH);
        day = Day.of(LocalDate.ofEpochDay(itchFeed.day()));
        itch = new ItchFeed(itchFeed, sequencer, exchange, day);
        for (User user : plan.users()) {
            if (user.protocol() == Protocol.ITCH) {
                logins.put(user.name(), new Login(user, itchFeed, sequencer, (login, message) -> {
                    throw new Malformed("it sent data on a feed");
                }));
            } else {
                OrderDesk desk = new OrderDesk(
                        user, recover.apply(user.protocol().stream(user.name())), sequencer, exchange, () -> day);
                desks.put(user.name(), desk);
                logins.put(user.name(), desk.login());
            }
        }
        soup = new SoupServer(sequencer, logins);
        mold = plan.mold() == null ? null : new MoldServer(sequencer, itchFeed);
        Stream.of(this, soup, mold).filter(Objects::nonNull).forEach(sequencer::join);
        exchange.subscribe(this::hear);
    }

    /** Makes a stored message into named fields for the message log. A FIX message is given back as it is. */
    public static String transcribe(Passage passage, String text) {
        for (Protocol protocol : List.of(Protocol.OUCH, Protocol.RASH)) {
            if (passage.session().startsWith(protocol.stream(""))) {
                return "\u0001seq=" + passage.sequence() + "\u0001"
                        + OrderDesk.read(protocol, passage.inbound(), text).describe('\u0001');
            }
        }
        return text;
    }

    /** Opens the ports. Nothing is read until the sequencer starts. */
    public void listen() throws IOException {
        soup.listen(plan.ports()).forEach((protocol, address) -> addresses.put(protocol.word(), address));
        BinaryPlan.Mold wanted = plan.mold();
        if (mold != null && wanted != null) {
            addresses.put("mold-requests", mold.open(wanted));
        }
    }

    /** A restart has disconnected every user, and may have brought new ones. */
    public void restart() {
        desks.values().forEach(desk -> desk.onDisconnect(desk.login()));
    }

    /** Of the ports that are open, by name. */
    public Map<String, InetSocketAddress> addresses() {
        return Collections.unmodifiableMap(addresses);
    }

    /** Those that have a port. Sequencer's thread only. */
    public List<Login> logins() {
        return logins.values().stream()
                .filter(login -> plan.ports().containsKey(login.user().protocol()))
                .toList();
    }

    public Stopwatch stopwatch() {
        return soup.stopwatch();
    }

    @Override
    public void poll() {
        itch.poll();
    }

    @Override
    public void save(StateWriter state) {
        feeds.forEach(feed -> feed.save(state));
    }

    /** Call this once the sequencer has stopped. */
    @Override
    public void close() throws IOException {
        try (mold) {
            soup.close();
        }
    }

    private void hear(Turn turn) {
        Matcher matcher = exchange.matcher();
        if (day.number() == 0 && matcher.now() > 0) {
            begin(hours.dayAt(matcher.now()).date(), matcher.now(), matcher.phase());
        }
        if (turn.command() instanceof Command.Restart && day.number() != 0) {
            desks.values().forEach(desk -> desk.join(matcher.now(), matcher.phase()));
        }
        itch.hear(turn.command());
        List<Event> events = turn.events();
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (event instanceof Event.PhaseChanged change
                    && change.phase() != Phase.CLOSED
                    && MarketTime.date(change.time()).toEpochDay() != day.number()) {
                begin(MarketTime.date(change.time()), change.time(), Phase.CLOSED);
            }
            itch.hear(events, i);
            if (!desks.isEmpty()) {
                route(events, i);
            }
        }
    }

    private void route(List<Event> events, int index) {
        Event event = events.get(index);
        if (event instanceof Event.PhaseChanged change) {
            desks.values().forEach(desk -> desk.announce(change));
        }
        for (OrderState order : event.orders()) {
            OrderDesk desk = desks.get(order.terms().origin().session());
            if (desk != null) {
                desk.report(events, index, order);
            }
        }
    }

    private void begin(LocalDate date, long time, Phase phase) {
        day = Day.of(date);
        itch.begin(day, time, phase);
        desks.values().forEach(desk -> desk.join(time, phase));
    }
}
