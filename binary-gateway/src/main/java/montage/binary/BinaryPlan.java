package montage.binary;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The binary ports that a venue opens, and who may use them.
 *
 * @param ports a user whose protocol has none cannot log in, but its orders stay and its messages are kept
 */
public record BinaryPlan(
        Map<Protocol, InetSocketAddress> ports,
        List<User> users,
        @Nullable Mold mold) {
    public static final BinaryPlan NONE = new BinaryPlan(Map.of(), List.of(), null);

    /**
     * Where ITCH's MoldUDP64 packets go, which may be a multicast group, and where requests for lost ones are taken.
     */
    public record Mold(InetSocketAddress destination, InetSocketAddress requests) {}
}
