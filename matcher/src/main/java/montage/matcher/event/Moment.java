package montage.matcher.event;

/** The market time of an event, and the national best bid and offer then. */
public record Moment(long time, long bid, long offer) {}
