package montage.sequencer;

import java.time.Instant;

/** Something that happened to a session, at a time on the real clock. */
public record SessionNote(Instant at, String session, Kind kind, String text) {
    /** What happened. */
    public enum Kind {
        LOGON,
        LOGOUT,
        RESET,
        RESEND,
        REFUSED
    }
}
