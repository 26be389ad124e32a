package montage.binary.itch;

import static montage.binary.layout.Field.CODE;
import static montage.binary.layout.Field.LOCATE;
import static montage.binary.layout.Field.TIME;

import montage.binary.Day;
import montage.binary.layout.Layout;
import montage.binary.layout.Message;
import montage.binary.soup.Feed;

/** Writes one day's ITCH messages, from its first to its last. */
final class Pen {
    private final Feed feed;
    private Day day;
    private boolean ended;

    Pen(Feed feed, Day day, boolean ended) {
        this.feed = feed;
        this.day = day;
        this.ended = ended;
    }

    void begin(Day newDay) {
        day = newDay;
        ended = false;
        feed.begin(day.number());
    }

    /** Whatever happens before the next day begins is in that day's opening messages. */
    void end() {
        ended = true;
    }

    int next() {
        return feed.next();
    }

    Message start(Layout layout, int locate, long time) {
        return layout.blank().number(LOCATE, locate).number(TIME, day.clock(time));
    }

    void write(Message message) {
        if (!ended) {
            feed.append(message.stored(), false);
        }
    }

    void system(long time, char code) {
        write(start(Itch.SYSTEM, 0, time).letter(CODE, code));
    }
}
