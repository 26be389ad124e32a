package montage.scenario;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import montage.matcher.Rulebooks;
import montage.matcher.market.Security;
import montage.matcher.rulebook.Rulebook;
import org.jspecify.annotations.Nullable;

/** Plays one scenario on a fresh stage. */
public final class Runner {
    private final Scenario scenario;
    private final Tape tape = new Tape();
    private int line;

    private Runner(Scenario scenario) {
        this.scenario = scenario;
        this.line = scenario.line();
    }

    /** Gives the account of its failure, which starts with the file and line, or nothing if it passed. */
    public static Optional<String> run(Scenario scenario, Stage.Opener stages) {
        return Optional.ofNullable(new Runner(scenario).play(stages));
    }

    private @Nullable String play(Stage.Opener stages) {
        if (scenario.defect() != null) {
            return failure(scenario.defect());
        }
        try {
            Setup setup = setup();
            line = scenario.line();
            try (Stage stage = stages.open(setup, tape)) {
                return play(stage, setup);
            }
        } catch (IllegalArgumentException e) {
            return failure(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return failure("the venue failed: " + e + (e.getCause() == null ? "" : ", after " + e.getCause()));
        }
    }

    private @Nullable String play(Stage stage, Setup setup) {
        Actions actions = new Actions(stage, tape, setup);
        Expectations expectations = new Expectations(stage, tape);
        int lastAction = line;
        try {
            for (Step step : scenario.steps()) {
                if (step.isAction()) {
                    line = lastAction;
                    expectations.checkNothingElseHappened();
                    lastAction = step.line();
                }
                line = step.line();
                switch (step.verb()) {
                    case "expect" -> expectations.check(step);
                    case "setting" -> {}
                    default -> actions.perform(step);
                }
            }
            line = lastAction;
            expectations.checkNothingElseHappened();
            return null;
        } catch (Mismatch mismatch) {
            return failure(mismatch.getMessage() + "\n" + BookText.of(stage.book(), tape::nameOf));
        }
    }

    /** Looks ahead for what the venue is built with: its settings, its symbol and its starting time. */
    private Setup setup() {
        Map<String, String> settings = new HashMap<>();
        Rulebook rulebook = Rulebooks.named(scenario.rulebook());
        String symbol = null;
        long start = Setup.DEFAULT_START;
        boolean acted = false;
        for (Step step : scenario.steps()) {
            line = step.line();
            if (step.verb().equals("setting")) {
                if (acted) {
                    throw new IllegalArgumentException("a setting must come before the first action");
                }
                step.arguments().pairs().forEach(pair -> settings.put(pair.key(), pair.value()));
                rulebook = Rulebooks.named(scenario.rulebook(), settings);
            } else if (step.verb().equals("symbol") && symbol == null) {
                symbol = Security.plain(step.arguments().next("the symbol"), "").symbol();
            } else if (step.verb().equals("time") && !acted) {
                start = Actions.time(step.arguments(), Setup.FIRST_DAY);
            }
            acted |= step.isAction();
        }
        return new Setup(rulebook, requireNonNullElse(symbol, "XYZ"), start);
    }

    private String failure(String account) {
        return scenario.file() + ":" + line + ": " + scenario.name() + "\n"
                + account.indent(2).stripTrailing();
    }
}
