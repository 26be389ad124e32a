package montage.matcher.order;

import montage.matcher.market.Side;

/** Which way an order trades, with a sale's Regulation SHO marking. */
public enum Marking {
    BUY,
    SELL,
    SHORT,
    EXEMPT;

    public Side side() {
        return this == BUY ? Side.BUY : Side.SELL;
    }
}
