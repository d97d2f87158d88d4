package dev.forecut.evaluation.report;

import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.SinglePlan;
import java.util.List;

/** What the script of a single plan's report draws from. {@code types.js} describes it from the other side. */
record SinglePlanData(ForestData forest, PlanData plan, List<Sequence.Row> sequence) {
    static SinglePlanData of(SinglePlan single) {
        return new SinglePlanData(
                ForestData.of(single.expected(), List.of(single.schedule())),
                PlanData.of(
                        single.name(),
                        single.accounts(),
                        single.plan(),
                        single.schedule(),
                        single.forest().rules().areStated() ? RulesData.of(single.rules(), single.review()) : null,
                        ChangesData.of(single).orElse(null)),
                single.sequence().rows());
    }
}
