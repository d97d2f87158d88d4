package dev.forecut.core.rules;

import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.List;

/** What the access roads cost in the rest of the year. Each is paid once, if a block that needs it is cut. */
public record RoadCosts(Conditions conditions) {
    /** Nothing if an earlier cut has had it built. */
    public double of(int road) {
        PlannerRules rules = conditions.forest().rules();
        boolean isBuilt = rules.roadOfBlock().keySet().stream()
                .anyMatch(block -> conditions.start().lastVisit(block) >= 0
                        && rules.roadsTo(block).contains(road));
        return isBuilt ? 0 : rules.roads().get(road).buildCost();
    }

    public double of(List<Target> cuts) {
        return conditions.forest().rules().roadsFor(cuts).stream()
                .mapToDouble(this::of)
                .sum();
    }
}
