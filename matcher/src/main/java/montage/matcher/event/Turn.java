package montage.matcher.event;

import java.util.List;
import montage.matcher.command.Command;

/** One command, and all that it caused, in order. */
public record Turn(Command command, List<Event> events) {}
