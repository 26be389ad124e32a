package montage.matcher.book;

import montage.matcher.market.Side;

/** Hears each change in the shares that one book displays. Hidden and reserve shares never reach it. */
public interface DisplayListener {
    DisplayListener NONE = (side, price, firm, shares) -> {};

    /**
     * Shares have come or gone.
     *
     * @param firm their owner if they are attributed, and otherwise empty
     * @param shares negative for those that have gone
     */
    void shown(Side side, long price, String firm, int shares);
}
