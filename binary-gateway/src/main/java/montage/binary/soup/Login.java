package montage.binary.soup;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import montage.binary.Protocol;
import montage.binary.User;
import montage.binary.layout.Malformed;
import montage.binary.layout.Message;
import montage.sequencer.Line;
import montage.sequencer.Passage;
import montage.sequencer.Sequencer;
import montage.sequencer.SessionNote;
import montage.sequencer.SessionView;
import montage.sequencer.Traffic;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One user's session, which outlives its connections. It belongs to the sequencer's thread. */
public final class Login implements Line {
    /** A feed's readers cannot get in each other's way, and a second is useful for catching up. */
    private static final int MOST_READERS = 16;

    private static final Logger LOG = LoggerFactory.getLogger(Login.class);

    private final User user;
    private final Feed feed;
    private final Sequencer sequencer;
    private final Application application;
    private final Traffic traffic = new Traffic();
    private final Set<Connection> connections = new LinkedHashSet<>();
    private boolean shut;
    private int received;

    /** What the user's messages are for. */
    public interface Application {
        void onMessage(Login login, byte[] message) throws Malformed;

        default void onDisconnect(Login login) {}
    }

    public Login(User user, Feed feed, Sequencer sequencer, Application application) {
        this.user = user;
        this.feed = feed;
        this.sequencer = sequencer;
        this.application = application;
    }

    public User user() {
        return user;
    }

    public Feed feed() {
        return feed;
    }

    /** Numbers and stores the message. It leaves after the commit, or when the user next asks for it. */
    public void send(Message message) {
        feed.append(message.stored(), true);
    }

    /** Puts a request that has been understood in the message log. */
    public void received(Message request) {
        sequencer.batch().add(Passage.now(feed.name(), true, feed.day(), ++received, request.stored()));
    }

    /** Records for operators why a request went no further. The protocol may have no answer to it. */
    public void decline(String token, long orderId, String why) {
        traffic.rejected();
        sequencer
                .batch()
                .add(new SessionNote(Instant.now(), user.name(), SessionNote.Kind.DECLINED, why, token, orderId));
    }

    public Traffic traffic() {
        return traffic;
    }

    @Override
    public SessionView view() {
        String address =
                connections.stream().map(Connection::address).findFirst().orElse(null);
        return new SessionView(
                user.name(),
                user.protocol().label(),
                isLoggedOn(),
                shut,
                received + 1,
                feed.next(),
                address,
                traffic.view());
    }

    @Override
    public boolean isLoggedOn() {
        return !connections.isEmpty();
    }

    @Override
    public void evict(String why) {
        connections.forEach(connection -> connection.end(why));
    }

    @Override
    public void shut(boolean newShut) {
        shut = newShut;
        if (shut) {
            evict("The session is disabled");
        }
    }

    /** Why it cannot take another connection just now, if it cannot. */
    @Nullable
    String objection() {
        if (shut) {
            return "the session is disabled";
        }
        long live = connections.stream()
                .filter(connection -> connection.ending() == null)
                .count();
        return live >= (user.protocol() == Protocol.ITCH ? MOST_READERS : 1)
                ? "the session is already connected"
                : null;
    }

    void attach(Connection connection, long next) {
        connections.add(connection);
        connection.accept(this, next);
        note(SessionNote.Kind.LOGON, "Connected with " + connection.address() + ", which asks for message " + next);
    }

    void deliver(byte[] message) throws Malformed {
        traffic.received(false);
        application.onMessage(this, message);
    }

    void detach(Connection connection) {
        if (connections.remove(connection)) {
            note(SessionNote.Kind.LOGOUT, String.valueOf(connection.ending()));
            application.onDisconnect(this);
        }
    }

    void note(SessionNote.Kind kind, String text) {
        LOG.info("{} {}: {}", user.name(), kind.name().toLowerCase(Locale.ROOT), text);
        sequencer.batch().add(new SessionNote(Instant.now(), user.name(), kind, text));
    }
}
