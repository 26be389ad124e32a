package montage.sequencer;

import org.jspecify.annotations.Nullable;

/**
 * A message that came in or went out on a stored session, at so many microseconds since the epoch on the real clock.
 *
 * @param text with any password masked; missing for one that is stored as a {@link SentMessage} of this epoch
 */
public record Passage(
        long micros,
        String session,
        boolean inbound,
        int epoch,
        int sequence,
        @Nullable String text) {}
