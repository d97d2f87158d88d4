package dev.forecut.evaluation;

import dev.forecut.core.plan.Outcome;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the planner's rules against a plan, as the report and the workbook show it.
 *
 * @param source the row or key that states it
 * @param volumes null for a rule that is summed up over the blocks
 * @param missingM3 in the expected future
 * @param remark what the volumes do not say; may be empty
 * @param futures null for a rule that no replay can break, and for a plan that was not replayed
 */
public record RuleLine(
        Topic topic,
        String title,
        String source,
        BindingRules.State state,
        @Nullable Volumes volumes,
        double missingM3,
        String remark,
        @Nullable Futures futures) {
    /** Deadlines include start blocks, and mills their least stocks. */
    public enum Topic {
        DEADLINES,
        LIMITS,
        MILLS,
        VISITS
    }

    /** What is asked for or allowed, and what the plan comes to. A bound that is not stated is null. */
    public record Volumes(
            @Nullable Double leastM3, @Nullable Double mostM3, double usedM3) {}

    /** How a rule fares in the replays. The mean is over all of them, kept or not. */
    public record Futures(double keptShare, double meanMissingM3) {
        /** A future keeps the rule if it keeps all of its parts. Null without replays. */
        static @Nullable Futures of(List<Outcome> outcomes, Predicate<RuleRow> isPart) {
            if (outcomes.isEmpty()) {
                return null;
            }
            double[] missingM3 = outcomes.stream()
                    .mapToDouble(outcome -> outcome.broken().stream()
                            .filter(use -> isPart.test(use.rule()))
                            .mapToDouble(RuleUse::missingM3)
                            .sum())
                    .toArray();
            return new Futures(
                    DoubleStream.of(missingM3)
                            .map(m3 -> m3 == 0 ? 1 : 0)
                            .average()
                            .orElseThrow(),
                    DoubleStream.of(missingM3).average().orElseThrow());
        }
    }
}
