package dev.forecut.tactical.model;

import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import java.util.List;

/** The rules on cutting alone, without the flows that follow, for given targets whose volumes may change. It has no objective. */
public record HarvestModel(LinearModel linear, List<Cut> cuts) {
    /** Every visit is made. The cuts are in the order of the targets, each of which must be possible in the conditions. */
    public static HarvestModel of(Conditions conditions, List<Target> targets) {
        LinearModel linear = new LinearModel(LinearModel.Goal.MAXIMISE);
        Harvest harvest = new Harvest(linear, conditions, Opening.of(targets));
        harvest.keepRules();
        harvest.visits().forEach(visit -> linear.fix(visit.variable(), 1));
        Cut.keepOnly(linear, harvest.cuts(), targets, conditions.forest());
        linear.setObjective(new Sum());
        return new HarvestModel(
                linear,
                targets.stream()
                        .map(target -> harvest.cuts().stream()
                                .filter(cut -> cut.isOf(target))
                                .findFirst()
                                .orElseThrow())
                        .toList());
    }
}
