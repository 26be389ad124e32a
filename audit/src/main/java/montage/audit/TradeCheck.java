package montage.audit;

/** A rule that every trade must pass. */
interface TradeCheck {
    void check(Print print);
}
