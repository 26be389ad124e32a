package montage.venue.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import montage.fix.BadField;
import montage.fix.FixVersion;
import montage.fix.SessionSpec;
import montage.matcher.command.Command;
import montage.matcher.time.MarketTime;
import montage.ops.DemoDesk;
import montage.ops.http.Act;
import montage.ops.http.Api;
import montage.ops.http.Refused;
import montage.ops.view.Show;
import montage.sequencer.Exchange;
import montage.venue.Demo;
import montage.venue.MovableClock;
import montage.venue.UserError;
import montage.venue.Venue;
import montage.venue.desk.Desks;
import org.jspecify.annotations.Nullable;

/** The demo's order ticket and its clock. */
record DemoControls(Venue venue, MovableClock clock) implements DemoDesk {
    private static final int FURTHEST_DAYS = 31;

    @Override
    public synchronized Api.Outcome order(Act act, List<String> words) {
        OrderTicket ticket =
                new OrderTicket(SessionSpec.transientSession(FixVersion.FIX44, Demo.TICKET, Demo.COMP_ID), words);
        Desks.journal(venue, act);
        List<String> lines = new ArrayList<>();
        try {
            Long orderId = ticket.send(venue.fixAddress(), lines::add).orderId();
            return new Api.Outcome(String.join("\n", lines), orderId);
        } catch (UserError | BadField | InterruptedException e) {
            throw Refused.now(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String moveClock(Act act, @Nullable LocalDate date, LocalTime time) {
        return Desks.perform(venue.parts(), act, () -> {
            LocalDateTime now = MarketTime.local(clock.getAsLong());
            LocalDateTime then = requireNonNullElse(
                            date, now.toLocalDate().plusDays(time.isAfter(now.toLocalTime()) ? 0 : 1))
                    .atTime(time);
            Refused.unless(then.isAfter(now), "the clock cannot go back from " + now.withNano(0));
            Refused.unless(
                    then.isBefore(now.plusDays(FURTHEST_DAYS)),
                    "the clock moves by " + FURTHEST_DAYS + " days at most");
            long target = MarketTime.of(then.toLocalDate(), time);
            clock.moveTo(target);
            Exchange exchange = venue.parts().exchange();
            exchange.apply(new Command.Tick(target));
            return "The market clock reads " + then.toString().replace('T', ' ') + " ("
                    + Show.word(exchange.matcher().phase()) + ").";
        });
    }
}
