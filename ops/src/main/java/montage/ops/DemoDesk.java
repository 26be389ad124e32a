package montage.ops;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import montage.ops.http.Act;
import montage.ops.http.Api;
import org.jspecify.annotations.Nullable;

/** What only a demo can do. */
public interface DemoDesk {
    /** Sends an order over FIX, in the words of {@code ecn order}, and gives its first reports. */
    Api.Outcome order(Act act, List<String> words);

    /** Moves the market clock on. Without a date, to the next time that it reads so. */
    String moveClock(Act act, @Nullable LocalDate date, LocalTime time);
}
