package montage.away;

import montage.matcher.command.Command;
import org.jspecify.annotations.Nullable;

/** A recorded day's quotes and sales, in order of time. */
public interface Recording {
    Recording NONE = () -> null;

    record Item(long time, Command.MarketData news) {}

    /** Nothing, once it has ended. */
    @Nullable
    Item next();
}
