package montage.ops.http;

import io.javalin.http.HttpStatus;

/** A well-formed request that cannot be met. Nothing was changed, and the message is fit for the user. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    Refused(HttpStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** {@code what} is such as {@code symbol}. */
    public static Refused unknown(String what, Object name) {
        return new Refused(HttpStatus.NOT_FOUND, "the venue has no " + what + " '" + name + "'");
    }

    /** For what the venue's present state rules out. */
    public static Refused now(String problem) {
        return new Refused(HttpStatus.CONFLICT, problem);
    }

    /** As {@link #now}, unless the request is possible. */
    public static void unless(boolean possible, String problem) {
        if (!possible) {
            throw now(problem);
        }
    }

    HttpStatus status() {
        return status;
    }
}
