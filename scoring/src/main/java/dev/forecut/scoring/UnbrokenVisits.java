package dev.forecut.scoring;

import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.VisitLimits;
import java.util.List;
import java.util.function.Supplier;

/**
 * {@code unbroken_visits}: once a block is begun, no period in which it is open goes by without cutting, until its
 * last visit.
 */
final class UnbrokenVisits implements Term.OfBlock {
    private final Scene scene;
    private final VisitLimits limits;

    /**
     * By block: the volume already cut after a break in past periods, and whether another rule forces the plan to
     * resume the block after a break.
     */
    private final double[] pastM3;

    private final boolean[] mustBeResumed;

    UnbrokenVisits(Scene scene) {
        this.scene = scene;
        limits = new VisitLimits(scene.conditions());
        pastM3 = new double[scene.operations().blocks()];
        RuleAudit.ofCuts(scene.conditions(), List.of()).stream()
                .filter(use -> use.rule().kind() == RuleRow.Kind.UNBROKEN_VISITS)
                .forEach(use -> pastM3[use.rule().subject()] = use.usedM3());
        mustBeResumed = new boolean[pastM3.length];
        for (int block = 0; block < pastM3.length; block++) {
            mustBeResumed[block] = limits.isBrokenOff(block) && limits.isDue(block);
        }
    }

    @Override
    public void score(BlockYear year) {
        int block = year.block;
        int last = scene.conditions().start().lastVisit(block);
        int resumedIn = Finding.NONE;
        int breaks = mustBeResumed[block] ? -1 : 0;
        double resumedM3 = pastM3[block];
        for (int visit = 0; visit < year.visits; visit++) {
            int period = year.visitPeriods[visit];
            if (last >= 0 && last < period - 1 && last < limits.openBefore(block, period)) {
                resumedIn = resumedIn == Finding.NONE ? period : resumedIn;
                breaks++;
            }
            resumedM3 += resumedIn == Finding.NONE ? 0 : year.visitM3[visit];
            last = period;
        }
        if (resumedM3 > RuleUse.KEPT_WITHIN_M3) {
            report(block, resumedIn, resumedM3, breaks);
        }
    }

    /** Posts the rule as broken if the plan has avoidable {@code breaks}, and otherwise as missed. */
    private void report(int block, int period, double m3, int breaks) {
        Supplier<Finding> finding = () -> Finding.of(
                scene.forest(), new RuleRow(RuleRow.Kind.UNBROKEN_VISITS, block), Finding.NONE, block, period, m3);
        if (breaks > 0) {
            scene.ledger().broken(Rule.UNBROKEN_VISITS, breaks, finding);
        } else {
            scene.ledger().missed(m3, finding);
        }
    }
}
