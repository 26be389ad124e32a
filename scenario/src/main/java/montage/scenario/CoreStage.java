package montage.scenario;

import montage.matcher.book.BookView;
import montage.matcher.book.OrderView;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.matcher.market.Side;
import montage.matcher.order.OrderState;
import montage.router.Router;
import montage.sequencer.Exchange;
import montage.sequencer.Journal;
import montage.sequencer.MemoryJournal;
import montage.sequencer.Sequencer;
import org.jspecify.annotations.Nullable;

/** The matcher and the router in this thread. After each command they can be dropped, and recovered from a journal. */
public final class CoreStage implements Stage {
    private final Setup setup;
    private final Tape tape;
    private final @Nullable Disk disk;
    private Sequencer sequencer;
    private Exchange exchange;
    private long now;

    /** A journal that outlives its venue. */
    public interface Disk extends AutoCloseable {
        /** Drops the journal that is open, if any, with no clean shutdown, and opens it again. */
        Journal reopen();

        @Override
        void close();
    }

    /** Without a disk, one venue in memory plays the whole scenario. */
    public CoreStage(Setup setup, Tape tape, @Nullable Disk disk) {
        this.setup = setup;
        this.tape = tape;
        this.disk = disk;
        now = setup.start();
        sequencer = new Sequencer("scenario", disk == null ? new MemoryJournal() : disk.reopen());
        exchange = recover(sequencer);
        perform(new Command.Define(setup.security()));
    }

    @Override
    public void perform(Command command) {
        if (command instanceof Command.Tick tick) {
            now = tick.time();
        }
        exchange.apply(command);
        sequencer.commit();
        if (disk != null) {
            sequencer = new Sequencer("scenario", disk.reopen());
            exchange = recover(sequencer);
        }
    }

    @Override
    public OrderView order(long id) {
        return exchange.order(id).orElseThrow();
    }

    @Override
    public BookView book() {
        return exchange.matcher().book(setup.symbol()).orElseThrow();
    }

    @Override
    public void close() {
        if (disk != null) {
            disk.close();
        }
    }

    private Exchange recover(Sequencer fresh) {
        Exchange recovered =
                new Exchange(fresh, setup.rulebook(), new Router(Setup.MARKETS, fresh.journal()), () -> now);
        recovered.subscribe(events -> events.forEach(this::observe));
        return recovered;
    }

    private void observe(Event event) {
        for (OrderState order : event.orders()) {
            tape.report(
                    name(order),
                    new Tape.Standing(
                            order.id(),
                            order.status(),
                            order.open(),
                            order.filled(),
                            order.averagePrice(),
                            why(event)));
        }
        if (event instanceof Event.Traded trade) {
            boolean buyerTook = trade.taker().terms().side() == Side.BUY;
            OrderState buy = buyerTook ? trade.taker() : trade.maker();
            OrderState sell = buyerTook ? trade.maker() : trade.taker();
            tape.trade(name(buy), name(sell), trade.quantity(), trade.price(), name(trade.taker()));
        } else if (event instanceof Event.Routed routed) {
            tape.route(routed.child());
        } else if (event instanceof Event.Recalled recalled) {
            tape.recall(recalled.child());
        } else if (event instanceof Event.Replaced replaced) {
            tape.answer(name(replaced.order()), true, "");
        } else if (event instanceof Event.Closed closed && closed.requestId() != null) {
            tape.answer(closed.requestId(), true, "");
        } else if (event instanceof Event.Refused refused) {
            tape.answer(refused.request().clientId(), false, refused.reason().toString());
        }
    }

    private static String why(Event event) {
        if (event instanceof Event.Rejected rejected) {
            return rejected.reason().toString();
        }
        return event instanceof Event.Closed closed ? closed.reason().toString() : "";
    }

    private static String name(OrderState order) {
        return order.terms().origin().clientId();
    }
}
