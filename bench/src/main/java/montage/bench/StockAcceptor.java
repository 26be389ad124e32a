package montage.bench;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.h2.jdbcx.JdbcConnectionPool;
import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.FileStoreFactory;
import quickfix.JdbcStoreFactory;
import quickfix.LogFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.MessageStoreFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;

/**
 * A stock QuickFIX/J acceptor that only acknowledges, with no dictionary and no log. Its arguments are a store and a
 * port.
 */
public final class StockAcceptor extends ApplicationAdapter {
    private static final String TABLES = """
CREATE TABLE sessions (%1$s, creation_time TIMESTAMP, incoming_seqnum INT, outgoing_seqnum INT, PRIMARY KEY (%2$s));
CREATE TABLE messages (%1$s, msgseqnum INT, message VARCHAR, PRIMARY KEY (%2$s, msgseqnum))""";
    private static final List<String> KEY = List.of(
            "beginstring",
            "sendercompid",
            "sendersubid",
            "senderlocid",
            "targetcompid",
            "targetsubid",
            "targetlocid",
            "session_qualifier");

    private long lastId;

    private StockAcceptor() {}

    public static void main(String[] args) throws Exception {
        SessionID id = new SessionID("FIX.4.2", "ECN", "BENCH1");
        SessionSettings settings = new SessionSettings();
        Map.of(
                        "ConnectionType",
                        "acceptor",
                        "SocketAcceptAddress",
                        "127.0.0.1",
                        "SocketAcceptPort",
                        args[1],
                        "SocketTcpNoDelay",
                        "Y",
                        "NonStopSession",
                        "Y",
                        "UseDataDictionary",
                        "N",
                        "FileStorePath",
                        "store",
                        "FileStoreSync",
                        "Y")
                .forEach((key, value) -> settings.setString(id, key, value));
        MessageStoreFactory store =
                switch (args[0]) {
                    case "memory" -> new MemoryStoreFactory();
                    case "file" -> new FileStoreFactory(settings);
                    default -> jdbc(settings);
                };
        new SocketAcceptor(
                        new StockAcceptor(),
                        store,
                        settings,
                        session -> new CompositeLogFactory(new LogFactory[0]).create(session),
                        new DefaultMessageFactory())
                .start();
        System.out.println("ready fix=127.0.0.1:" + args[1]);
        new CountDownLatch(1).await();
    }

    @Override
    public void fromApp(Message request, SessionID session) throws FieldNotFound {
        boolean cancel = request.isSetField(41);
        Message report = new Message();
        report.getHeader().setString(35, "8");
        for (int tag : new int[] {11, 41, 55, 54, 38}) {
            if (request.isSetField(tag)) {
                report.setString(tag, request.getString(tag));
            }
        }
        report.setString(37, Long.toString(++lastId));
        report.setString(17, Long.toString(lastId));
        report.setString(20, "0");
        report.setString(150, cancel ? "4" : "0");
        report.setString(39, cancel ? "4" : "0");
        report.setString(151, cancel ? "0" : request.getString(38));
        report.setString(14, "0");
        report.setString(6, "0");
        Session.lookupSession(session).send(report);
    }

    /**
     * Without {@code WRITE_DELAY=0}, H2 would lose commits in a kill. Even with it, this forces nothing to the disk.
     */
    private static MessageStoreFactory jdbc(SessionSettings settings) throws SQLException {
        JdbcConnectionPool pool = JdbcConnectionPool.create("jdbc:h2:file:./store/quickfix;WRITE_DELAY=0", "sa", "");
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(TABLES.formatted(String.join(" VARCHAR, ", KEY) + " VARCHAR", String.join(", ", KEY)));
        }
        JdbcStoreFactory factory = new JdbcStoreFactory(settings);
        factory.setDataSource(pool);
        return factory;
    }
}
