package montage.acceptor;

/** Tags that are this venue's own in every dialect. */
public final class OwnTags {
    /** On a status report: the shares that are out at away markets, if any. */
    public static final int SHARES_ROUTED = 21010;

    /** With any value on a status request, it asks that the answer name the venue's rulebook in the same tag. */
    public static final int RULEBOOK = 21030;

    private OwnTags() {}
}
