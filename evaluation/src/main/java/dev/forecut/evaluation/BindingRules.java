package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges which of the planner's rules bind a plan: those on which it has nothing to spare. That is read off the plan, and does not prove
 * that it would earn more without the rule.
 */
public record BindingRules(Conditions conditions, List<Target> targets) {
    /** Room in a mill or yard that counts as none, as in {@link RuleUse#isAtLimit}. */
    private static final double FULL_WITHIN_M3 = 0.5;

    /** The most pressing first. */
    public enum State {
        BROKEN,
        BINDS,
        KEPT
    }

    /** A block that must be cleared always meets its volume exactly, so what it can have to spare is time. */
    public State of(RuleUse use) {
        if (use.isBroken()) {
            return State.BROKEN;
        }
        ForestCase forest = conditions.forest();
        int subject = use.rule().subject();
        return bindsIf(
                switch (use.rule().kind()) {
                    case FINISH_BY ->
                        isCutUntil(subject, forest.rules().finishBy().getOrDefault(subject, 0));
                    case FINISHES_START_BLOCK ->
                        isCutUntil(
                                StartBlocks.toClear(conditions, subject),
                                forest.periods().size() - 1);
                    case MIN_M3, MAX_M3 ->
                        use.isAtLimit()
                                && !conditions.isPast(forest.rules()
                                        .harvestLimits()
                                        .get(subject)
                                        .scope()
                                        .toPeriod());
                    case MIN_STOCK_M3 -> use.isAtLimit();
                    case FINISH_STARTED_BLOCKS, UNBROKEN_VISITS -> false;
                });
    }

    /** Of a mill's capacity or its yard, which bind when full or shut. */
    public static State ofRoom(double roomM3, double usedM3) {
        return bindsIf(usedM3 >= roomM3 - FULL_WITHIN_M3);
    }

    /** A road binds if it is not ready from the start, and is needed as soon as it is. */
    public State ofRoad(int road) {
        int ready = conditions.forest().rules().roads().get(road).ready();
        return bindsIf(ready > conditions.start().period() && firstNeeded(road).equals(OptionalInt.of(ready)));
    }

    /** The first period with a cut on a block that needs the road, be it through another road. */
    OptionalInt firstNeeded(int road) {
        return periods(block -> conditions.forest().rules().roadsTo(block).contains(road))
                .min();
    }

    OptionalInt lastCut(int block) {
        return periods(cut -> cut == block).max();
    }

    /** Whether it is still being cut in the last period up to this one in which it is open, and that is to come. */
    private boolean isCutUntil(int block, int period) {
        int last = new VisitLimits(conditions).openBefore(block, period + 1);
        return !conditions.isPast(last) && lastCut(block).equals(OptionalInt.of(last));
    }

    /** Those of the past too. */
    private IntStream periods(IntPredicate ofBlock) {
        return Stream.concat(conditions.start().harvested().stream(), targets.stream())
                .filter(target -> target.m3() > 0 && ofBlock.test(target.block()))
                .mapToInt(Target::period);
    }

    private static State bindsIf(boolean hasNothingToSpare) {
        return hasNothingToSpare ? State.BINDS : State.KEPT;
    }
}
