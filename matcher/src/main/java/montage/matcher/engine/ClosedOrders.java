package montage.matcher.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import montage.matcher.order.OrderState;
import montage.matcher.state.StateReader;
import montage.matcher.state.StateWriter;

/** The closed orders that had a fill at an away market, which may yet bust it. */
final class ClosedOrders {
    private final StateReader state;
    private final Map<Long, OrderState> unsaved = new LinkedHashMap<>();

    ClosedOrders(StateReader state) {
        this.state = state;
    }

    void keep(OrderState order) {
        unsaved.put(order.id(), order);
    }

    OrderState find(long id) {
        OrderState order = unsaved.get(id);
        return order != null
                ? order
                : state.archived(OrderState.class, Long.toString(id)).orElseThrow();
    }

    void save(StateWriter writer) {
        unsaved.values().forEach(writer::archive);
        unsaved.clear();
    }
}
