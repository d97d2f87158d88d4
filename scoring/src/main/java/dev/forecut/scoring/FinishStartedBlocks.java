package dev.forecut.scoring;

import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.VisitLimits;
import java.util.function.Supplier;

/**
 * {@code finish_started_blocks}: nothing is left on a block that is begun, unless it is being cut when the year ends.
 */
record FinishStartedBlocks(Scene scene, VisitLimits limits) implements Term.OfBlock {
    @Override
    public void score(BlockYear year) {
        int lastPastVisit = scene.conditions().start().lastVisit(year.block);
        int lastVisit = year.visits > 0 ? year.visitPeriods[year.visits - 1] : lastPastVisit;
        double leftM3 = scene.operations().standingM3(year.block) - year.cutM3;
        if (lastVisit < 0 || leftM3 <= RuleUse.KEPT_WITHIN_M3 || !limits.mustBeFinished(lastVisit)) {
            return;
        }
        Supplier<Finding> finding = () -> Finding.of(
                scene.forest(),
                new RuleRow(RuleRow.Kind.FINISH_STARTED_BLOCKS, year.block),
                Finding.NONE,
                year.block,
                lastVisit,
                leftM3);
        if (lastPastVisit >= 0) {
            scene.ledger().missed(leftM3, finding);
        } else {
            // The distance is the smaller of the two repairs: cutting the rest, or not starting the block at all.
            scene.ledger().broken(Rule.FINISH_STARTED_BLOCKS, Math.min(leftM3, year.cutM3), finding);
        }
    }
}
