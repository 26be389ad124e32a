package montage.router.wire;

import java.net.InetSocketAddress;

/** Another market: its CompID, which is also its name in reports, and where it listens. */
public record AwayMarket(String name, InetSocketAddress address) {}
