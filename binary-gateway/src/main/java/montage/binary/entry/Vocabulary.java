package montage.binary.entry;

import java.util.List;
import montage.binary.layout.Field;
import montage.binary.layout.Layout;
import montage.binary.layout.Malformed;
import montage.binary.layout.Message;
import montage.matcher.market.Side;
import montage.matcher.order.Reason;
import montage.matcher.order.TermsBuilder;
import org.jspecify.annotations.Nullable;

/** What differs between OUCH and RASH. Their answers have the same fields, under different layouts. */
interface Vocabulary {
    /** A kind of message that both protocols send. */
    enum Answer {
        SYSTEM,
        ACCEPTED,
        REJECTED,
        CANCELED,
        EXECUTED,
        BROKEN
    }

    /** The message that these bytes from a user are. */
    Message request(byte[] bytes) throws Malformed;

    List<Layout> answers();

    /** {@code request} is the order being acknowledged, if one is. */
    Layout layout(Answer answer, @Nullable Message request);

    /** The timestamp for so many nanoseconds since midnight. */
    long stamp(long nanos);

    /** Adds what only this protocol's orders have. */
    void readOrder(Message order, TermsBuilder terms, Side side) throws Rejection, Malformed;

    char rejectCode(Reason reason);

    /** The code for a request that is wrong in this field. */
    char rejectCode(Field field) throws Malformed;

    /** The code for a cancellation that has none of its own. */
    char otherCancelCode();
}
