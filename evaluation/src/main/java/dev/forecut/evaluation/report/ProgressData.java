package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.HarvestSoFar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The year so far, for the report's script. */
record ProgressData(
        List<HarvestSoFar.PeriodLine> periods, List<HarvestSoFar.BlockLine> blocks, List<PlanData.Cut> cuts) {
    /** Null on the first day. */
    static @Nullable ProgressData of(ForestCase forest) {
        HarvestSoFar soFar = new HarvestSoFar(forest);
        return forest.soFar().now() == 0
                ? null
                : new ProgressData(
                        soFar.byPeriod(),
                        soFar.byBlock(),
                        forest.soFar().harvested().stream()
                                .map(PlanData.Cut::of)
                                .toList());
    }
}
