package montage.venue;

import java.util.List;
import java.util.Map;
import montage.away.AwayMarkets;
import montage.away.SimulatedMarket;
import montage.ops.Simulator;

/** The ops port's way to running simulated markets. */
public record SimulatorDesk(AwayMarkets away) implements Simulator {
    @Override
    public List<SimulatedMarket> markets() {
        return away.behaviours().entrySet().stream()
                .map(market ->
                        new SimulatedMarket(market.getKey(), market.getValue().words()))
                .toList();
    }

    @Override
    public void changeMarket(String name, Map<String, String> words) {
        away.changeMarket(name, words);
    }

    @Override
    public void changeSymbol(String symbol, Map<String, String> words) {
        away.changeSymbol(symbol, words);
    }
}
