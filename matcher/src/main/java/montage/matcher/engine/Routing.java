package montage.matcher.engine;

import java.util.List;
import montage.matcher.command.Command;
import montage.matcher.order.Child;
import montage.matcher.order.Route;
import montage.matcher.state.StateWriter;

/** The router, as the matcher sees it. It is as deterministic as the matcher and runs on its thread. */
public interface Routing {
    /** For a book that stands alone: nothing is ever sent away. */
    Routing NONE = new Routing() {
        @Override
        public void route(Parent parent, Route route) {}

        @Override
        public void apply(Command.Away news, Parents parents) {
            parents.dispute(news, "this book does not route");
        }
    };

    /** Offers a routable order that has taken what it could from the book. */
    void route(Parent parent, Route route);

    /** Gives the order's children that rest at their markets and have not been asked back yet, which now have been. */
    default List<Child> recall(long orderId) {
        return List.of();
    }

    void apply(Command.Away news, Parents parents);

    /** Writes the new state of everything that has changed since the last call. */
    default void save(StateWriter state) {}

    /** What the router may tell the matcher about children that are out. */
    interface Parents {
        void fill(Child child, int quantity, long price);

        void giveBack(Child child, int quantity, String text, boolean recalled);

        void dispute(Command.Away report, String problem);
    }
}
