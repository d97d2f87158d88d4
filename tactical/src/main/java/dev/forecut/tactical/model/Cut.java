package dev.forecut.tactical.model;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Tokens;
import dev.forecut.solver.LinearModel;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The variable h[i,s,t], in m³. */
public record Cut(int block, int system, int period, int variable) {

    public boolean isOf(Target target) {
        return block == target.block() && system == target.system() && period == target.period();
    }

    /** Lets only the targets' own systems cut on their blocks, and lets no target shrink to a token. */
    public static void keepOnly(LinearModel model, List<Cut> cuts, List<Target> targets, ForestCase forest) {
        Map<CutKey, Target> byPlace = targets.stream().collect(Collectors.toMap(Target::key, target -> target));
        for (Cut cut : cuts) {
            Target target = byPlace.get(new CutKey(cut.block, cut.period, cut.system));
            if (target == null) {
                model.fix(cut.variable, 0);
            } else {
                model.raiseLower(cut.variable, Tokens.leastResizedM3(forest, target));
            }
        }
    }
}
