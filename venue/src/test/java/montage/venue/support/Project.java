package montage.venue.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import montage.scenario.Scenario;

/** Where things are in the checkout, and free ports. */
public final class Project {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Project() {}

    public static List<Scenario> scenarios() {
        try (Stream<Path> files = Files.walk(ROOT.resolve("scenarios"))) {
            List<Scenario> scenarios = new ArrayList<>();
            for (Path file : files.filter(each -> each.toString().endsWith(".scn"))
                    .sorted()
                    .toList()) {
                scenarios.addAll(Scenario.read(file));
            }
            return scenarios;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ports that were free a moment ago, all different. */
    public static List<Integer> freePorts(int count) throws IOException {
        List<ServerSocket> sockets = new ArrayList<>();
        while (sockets.size() < count) {
            sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        }
        for (ServerSocket socket : sockets) {
            socket.close();
        }
        return sockets.stream().map(ServerSocket::getLocalPort).toList();
    }
}
