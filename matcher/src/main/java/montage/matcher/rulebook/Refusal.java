package montage.matcher.rulebook;

import montage.matcher.order.Cause;
import montage.matcher.order.Reason;

/** The rules forbid it. On entry that rejects the order; later it cancels the order or refuses the request. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Reason reason;

    public Refusal(Reason reason) {
        super(reason.text(), null, false, false);
        this.reason = reason;
    }

    public Refusal(Cause cause, String rule, String text) {
        this(new Reason(cause, rule, text));
    }

    public static void unless(boolean allowed, Cause cause, String rule, String text) throws Refusal {
        if (!allowed) {
            throw new Refusal(cause, rule, text);
        }
    }

    public static void unlessOffered(boolean offered, String rule, String text) throws Refusal {
        unless(offered, Cause.NOT_OFFERED, rule, text);
    }

    public Reason reason() {
        return reason;
    }
}
