package montage.fix;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import montage.matcher.market.Price;
import montage.matcher.time.MarketTime;
import org.jspecify.annotations.Nullable;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;

/** A message being written. The session adds its header. */
public final class Outgoing {
    private static final char DELIMITER = 1;
    private static final char LAST_LATIN_1 = 0xFF;

    private final FieldMap map;

    public Outgoing(String type) {
        Message message = new Message();
        message.getHeader().setString(Tag.MSG_TYPE, type);
        map = message;
    }

    private Outgoing(FieldMap fields) {
map = fields;
}

static Outgoing possibleResend(Incoming old) {
old.message().getHeader().setString(Tag.POSS_RESEND, "Y");
return new Outgoing(old.message());
}

    /** Leaves the field out if there is no value. Text can never end its field early. */
    public Outgoing put(int tag, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            map.setString(tag, sendable(value));
        }
        return this;
    }

    public Outgoing put(int tag, long value) {
        map.setString(tag, Long.toString(value));
        return this;
    }

    /** Leaves the field out for zero: no price, or no offset. */
    public Outgoing price(int tag, long price) {
        return put(tag, price == 0 ? null : Price.format(price));
    }

    /** Leaves the field out for zero. */
    public Outgoing shares(int tag, int shares) {
        return shares == 0 ? this : put(tag, shares);
    }

    /** A market time, as a UTCTimestamp in milliseconds. */
    public Outgoing time(int tag, long time) {
        map.setUtcTimeStamp(tag, LocalDateTime.ofInstant(MarketTime.instant(time), ZoneOffset.UTC), true);
        return this;
    }

    /** Adds an entry to a repeating group and gives it to be filled. {@code order} lists the entry's tags. */
    public Outgoing entry(int countTag, int... order) {
        Group entry = new Group(countTag, order[0], order);
        map.addGroupRef(entry);
        return new Outgoing(entry);
    }

    /** What has been written so far. */
    public Fields fields() {
        return new Fields(map);
    }

    Message message() {
        return (Message) map;
    }

    private static String sendable(String value) {
        String text = value;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == DELIMITER || c > LAST_LATIN_1) {
                text = text.replace(c, '?');
            }
        }
        return text;
    }
}
