package montage.matcher.rulebook.edga;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static montage.matcher.rulebook.edga.Instruction.ADJUST;
import static montage.matcher.rulebook.edga.Instruction.AGGRESSIVE;
import static montage.matcher.rulebook.edga.Instruction.ATTRIBUTION;
import static montage.matcher.rulebook.edga.Instruction.CANCEL_BACK;
import static montage.matcher.rulebook.edga.Instruction.DISCRETION;
import static montage.matcher.rulebook.edga.Instruction.ISO;
import static montage.matcher.rulebook.edga.Instruction.LESS_AGGRESSIVE;
import static montage.matcher.rulebook.edga.Instruction.MINIMUM;
import static montage.matcher.rulebook.edga.Instruction.MULTIPLE;
import static montage.matcher.rulebook.edga.Instruction.NON_DISPLAYED;
import static montage.matcher.rulebook.edga.Instruction.PEGGED;
import static montage.matcher.rulebook.edga.Instruction.POST_ONLY;
import static montage.matcher.rulebook.edga.Instruction.RESERVE;
import static montage.matcher.rulebook.edga.Instruction.ROUTING;
import static montage.matcher.rulebook.edga.Instruction.STOP;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montage.matcher.book.Order;
import montage.matcher.market.Price;
import montage.matcher.order.Cause;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Refusal;

/** The order types of Rule 11.8, with the Pegged and Non-Displayed instructions, and what each may carry. */
enum Kind {
    MARKET("11.8(a)"),
    LIMIT("11.8(b)"),
    HIDDEN("11.8(b)"),
    PEG("11.6(j)"),
    MIDPOINT_PEG("11.8(d)"),
    MDO("11.8(e)"),
    MAKER_PEG("11.8(f)"),
    SUPPLEMENTAL_PEG("11.8(g)");

    private static final Map<String, Kind> BY_WORD =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Kind::word, kind -> kind));

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String rule;

    Kind(String rule) {
        this.rule = rule;
    }

    static Kind of(Order order) {
        return requireNonNull(BY_WORD.get(order.handling().type()));
    }

    static Kind askedFor(Terms terms) throws Refusal {
        String word = requireNonNullElse(
                terms.type(), terms.limit() == Price.NONE && terms.peg() == null ? "market" : "limit");
        Kind kind = BY_WORD.get(word);
        if (kind == null || kind == HIDDEN || kind == PEG) {
            throw new Refusal(Cause.NOT_OFFERED, "11.8", "EDGA has no order type '" + word + "'");
        }
        if (kind != LIMIT) {
            return kind;
        }
        return terms.peg() != null ? PEG : Instruction.NON_DISPLAYED.isOn(terms) ? HIDDEN : LIMIT;
    }

    String word() {
        return word;
    }

    String rule() {
        return rule;
    }

    boolean isPegged() {
        return this != MARKET && this != LIMIT && this != HIDDEN;
    }

    List<String> timesInForce() {
        return switch (this) {
            case MARKET -> List.of("day", "ioc", "fok", "rho");
            case LIMIT, HIDDEN, PEG, MIDPOINT_PEG -> List.of("day", "ioc", "fok", "rho", "gtx", "until");
            case MDO, SUPPLEMENTAL_PEG -> List.of("day", "rho", "gtx", "until");
            case MAKER_PEG -> List.of("day", "rho", "until");
        };
    }

    boolean allows(Instruction instruction) {
        Set<Instruction> allowed =
                switch (this) {
                    case MARKET -> EnumSet.of(ROUTING, STOP, CANCEL_BACK, MULTIPLE, ATTRIBUTION);
                    case LIMIT ->
                        EnumSet.of(
                                ROUTING,
                                AGGRESSIVE,
                                STOP,
                                ISO,
                                POST_ONLY,
                                CANCEL_BACK,
                                ADJUST,
                                MULTIPLE,
                                RESERVE,
                                DISCRETION,
                                ATTRIBUTION);
                    case HIDDEN ->
                        EnumSet.of(
                                NON_DISPLAYED,
                                ROUTING,
                                AGGRESSIVE,
                                STOP,
                                ISO,
                                POST_ONLY,
                                CANCEL_BACK,
                                MULTIPLE,
                                MINIMUM);
                    case PEG -> EnumSet.of(PEGGED, NON_DISPLAYED, POST_ONLY, MINIMUM, RESERVE, ATTRIBUTION);
                    case MIDPOINT_PEG -> EnumSet.of(NON_DISPLAYED, POST_ONLY, MINIMUM, LESS_AGGRESSIVE, ROUTING);
                    case MDO, MAKER_PEG -> EnumSet.of(ATTRIBUTION);
                    case SUPPLEMENTAL_PEG -> EnumSet.of(NON_DISPLAYED, MINIMUM);
                };
        return allowed.contains(instruction);
    }
}
