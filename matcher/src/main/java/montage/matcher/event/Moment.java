package montage.matcher.event;

import montage.matcher.market.Side;

/** The market time of an event, and the national best bid and offer then. */
public record Moment(long time, long bid, long offer) {
    public long best(Side side) {
        return side == Side.BUY ? bid : offer;
    }
}
