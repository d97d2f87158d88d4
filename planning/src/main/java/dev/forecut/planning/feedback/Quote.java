package dev.forecut.planning.feedback;

import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.scoring.Finding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The price of a sequence, either exact or estimated, with its schedule and findings.
 *
 * @param sequence with the periods in which its stays fall
 * @param places for each stop of the schedule, the stay that it belongs to
 * @param netProfit NaN for an estimate that had no priced plan to start from
 * @param plan its targets and flows; null for an estimate
 */
public record Quote(
        Sequence sequence,
        Schedule schedule,
        Map<Round, Integer> places,
        List<Finding> findings,
        double netProfit,
        @Nullable Plan plan) {
    /** One round of one machine. It maps to a stay's place among that machine's stays. */
    public record Round(int machine, int period, int round) {}

    public boolean isExact() {
        return plan != null;
    }

    /** The plan's targets and flows. Only an exact quote has them. */
    public Plan flows() {
        return Objects.requireNonNull(plan);
    }

    /** The index, among its machine's stays, of the stay that a step of the schedule belongs to. */
    public int placeOf(Schedule.Step step) {
        return Objects.requireNonNull(places.get(new Round(step.machine(), step.period(), step.round())));
    }
}
