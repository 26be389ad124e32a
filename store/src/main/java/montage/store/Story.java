package montage.store;

import java.util.List;
import montage.matcher.command.Command;
import montage.matcher.event.Event;
import montage.sequencer.OperatorAction;
import montage.sequencer.Passage;
import montage.sequencer.SessionNote;

/** What happened in one batch. Recovery never reads it; the history is derived from it. */
record Story(
        List<Command> commands,
        List<Event> events,
        List<SessionNote> notes,
        List<Passage> passages,
        List<OperatorAction> actions) {}
