package montage.matcher.command;

import montage.matcher.market.Firm;
import montage.matcher.market.Quote;
import montage.matcher.market.Security;
import montage.matcher.market.Side;
import montage.matcher.order.Terms;

/** An input to the matcher. The same commands in the same order always give the same events. */
public sealed interface Command {
    /** Moves the market clock forward, firing all that is due up to and at that time. */
    record Tick(long time) implements Command {}

    /** Adds a symbol, or changes its description. */
    record Define(Security security) implements Command {}

    /** Sets a firm's roles. */
    record Register(Firm firm) implements Command {}

    record Enter(Terms terms) implements Command {}

    /** Two orders, for the same size at the same price, that are meant to trade with each other. */
    record Cross(Terms buy, Terms sell) implements Command {
        public Cross {
            if (buy.side() != Side.BUY
                    || sell.side() != Side.SELL
                    || !buy.symbol().equals(sell.symbol())
                    || buy.quantity() != sell.quantity()
                    || buy.limit() != sell.limit()) {
                throw new IllegalArgumentException("a cross is a buy and a sell of the same size at the same price");
            }
        }
    }

    /** A member's request about an open order. Each gets exactly one answer, though perhaps not at once. */
    sealed interface Request extends Command {
        long orderId();

        /** The sender's name for the request. */
        String clientId();
    }

    record Cancel(long orderId, String clientId) implements Request {}

    /** Restates the whole order. */
    record Replace(long orderId, Terms terms) implements Request {
        @Override
        public String clientId() {
            return terms.origin().clientId();
        }
    }

    /** News of one symbol from outside the venue. */
    sealed interface MarketData extends Command {
        String symbol();
    }

    record AwayQuote(String symbol, String market, Quote bid, Quote offer) implements MarketData {}

    record Sale(String symbol, String market, long price, int size) implements MarketData {}

    /** The LULD price bands; {@code Price.NONE} lifts them. */
    record Bands(String symbol, long lower, long upper) implements MarketData {}

    record ShortSaleRestriction(String symbol, boolean on) implements MarketData {}

    record Halt(String symbol, boolean on) implements MarketData {}

    /** News for the router. */
    sealed interface Away extends Command {
        String market();
    }

    /** The order session to an away market came up or went down. */
    record Link(String market, boolean up) implements Away {}

    record ChildFilled(String market, long childId, String executionId, int quantity, long price) implements Away {}

    /** The away market cancelled what was left of a child, or rejected it. */
    record ChildReturned(String market, long childId, boolean rejected, String text) implements Away {}
}
