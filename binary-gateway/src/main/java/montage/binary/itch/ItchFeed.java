package montage.binary.itch;

import java.util.List;
import montage.binary.Day;
import montage.binary.soup.Feed;
import montage.matcher.command.Command;
import montage.matcher.engine.Matcher;
import montage.matcher.event.Event;
import montage.matcher.market.Signal;
import montage.matcher.time.MarketTime;
import montage.matcher.time.Phase;
import montage.sequencer.Exchange;
import montage.sequencer.Sequencer;

/** Turns what the matcher does into ITCH: the day's outline here, each symbol's state, and the displayed book. */
public final class ItchFeed {
    private final Exchange exchange;
    private final Pen pen;
    private final Directory directory;
    private final Depth depth;

    public ItchFeed(Feed feed, Sequencer sequencer, Exchange exchange, Day day) {
        this.exchange = exchange;
        Matcher matcher = exchange.matcher();
        boolean over = matcher.phase() == Phase.CLOSED && day.clock(matcher.now()) > 12 * 60 * MarketTime.MINUTE;
        pen = new Pen(feed, day, over);
        directory = new Directory(pen, sequencer, matcher);
        depth = new Depth(pen, directory, sequencer);
    }

    /** The day's first messages, up to the phase that it has already reached. */
    public void begin(Day day, long time, Phase phase) {
        pen.begin(day);
        pen.system(time, 'O');
        directory.publishAll(time);
        String passed =
                switch (phase) {
                    case CLOSED -> "";
                    case PRE_MARKET -> "S";
                    case MARKET -> "SQ";
                    case POST_MARKET -> "SQM";
                };
        passed.chars().forEach(code -> pen.system(time, (char) code));
    }

    /** Before its events, so that a halt comes before the cancellations, and its end before the trades. */
    public void hear(Command command) {
        long now = exchange.matcher().now();
        directory.stir();
        if (command instanceof Command.Define define) {
            directory.define(define.security(), now);
        } else if (command instanceof Command.Condition condition) {
            directory.refresh(condition.symbol(), now);
        } else if (command instanceof Command.Impose impose) {
            directory.refresh(impose.condition().symbol(), now);
        }
    }

    public void hear(List<Event> events, int index) {
        Event event = events.get(index);
        depth.hear(events, index);
        if (event instanceof Event.Auctioned auction) {
            directory.refresh(auction.symbol(), auction.time());
        } else if (event instanceof Event.Signalled change && change.signal().kind() == Signal.Kind.RETAIL_INTEREST) {
            directory.refresh(change.symbol(), change.time());
        } else if (event instanceof Event.PhaseChanged change) {
            pen.system(
                    change.time(),
                    switch (change.phase()) {
                        case PRE_MARKET -> 'S';
                        case MARKET -> 'Q';
                        case POST_MARKET -> 'M';
                        case CLOSED -> 'E';
                    });
            if (change.phase() == Phase.CLOSED) {
                pen.system(change.time(), 'C');
                pen.end();
            }
        }
    }

    public void poll() {
        directory.publishImbalances();
    }

    /** ITCH's letter for one of a rulebook's auctions. */
    static char crossType(String auction) {
        return auction.contains("clos") ? 'C' : auction.contains("halt") || auction.startsWith("re") ? 'H' : 'O';
    }
}
