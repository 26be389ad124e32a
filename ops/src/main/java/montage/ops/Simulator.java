package montage.ops;

import java.util.List;
import java.util.Map;

/**
 * The simulated away markets as the ops port sees them. A change throws {@link IllegalArgumentException}, with a
 * message fit for the user.
 */
public interface Simulator {
    /** {@code traits} are those that differ from a faultless market's. */
    record SimulatedMarket(String name, Map<String, String> traits) {}

    List<SimulatedMarket> markets();

    void changeMarket(String name, Map<String, String> words);

    void changeSymbol(String symbol, Map<String, String> words);
}
