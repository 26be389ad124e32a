package montage.binary.layout;

/** Input that is not the protocol. It ends the connection, and the message is the reason that is logged. */
public final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    public Malformed(String why) {
        super(why, null, false, false);
    }
}
