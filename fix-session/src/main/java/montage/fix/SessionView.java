package montage.fix;

import org.jspecify.annotations.Nullable;

/** A copy of a session's state, safe to hand to another thread. The numbers are the next ones to be used. */
public record SessionView(
        String compId,
        String version,
        boolean loggedOn,
        int nextIn,
        int nextOut,
        @Nullable String address) {}
