package montage.scenario;

import montage.matcher.book.BookView;
import montage.matcher.book.OrderView;
import montage.matcher.command.Command;

/** A venue on which a scenario is played. It writes what it sees to the {@link Tape} that it was opened with. */
public interface Stage extends AutoCloseable {
    /** Opens a fresh stage. */
    interface Opener {
        Stage open(Setup setup, Tape tape);
    }

    /** Delivers a command by this stage's own means, and returns when all that follows from it has settled. */
    void perform(Command command);

    /** An order as the venue holds it, open or closed. */
    OrderView order(long id);

    BookView book();

    @Override
    void close();
}
