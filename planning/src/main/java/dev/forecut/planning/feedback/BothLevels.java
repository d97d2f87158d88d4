package dev.forecut.planning.feedback;

import dev.forecut.anticipation.mip.JointModel;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.Cut;
import dev.forecut.tactical.model.TacticalModel;
import java.util.List;

/**
 * Models a whole case as one MIP that chooses targets and routes together. In a tiny case with tight rules, local
 * search may be unable to reach the few good plans, and this model finds them. It ignores the calendar.
 */
public final class BothLevels {
    private final TacticalModel tactical;
    private final Sequencing possible;

    /** The solver's result. The schedule is built on demand, and may be asked for only if the solver found a plan. */
    public record Solved(BothLevels levels, JointModel model, Solution solution) {
        public Schedule schedule() {
            return model.schedule(solution, levels.possible);
        }

        public double netProfit() {
            return levels.tactical.misses().profit(solution);
        }

        public double missedM3() {
            return levels.tactical.misses().m3(solution);
        }
    }

    /**
     * The plans are made for the conditions {@code plannedFor}, and their moves and hours are those of
     * {@code carriedOutIn}.
     */
    public BothLevels(Conditions plannedFor, Conditions carriedOutIn) {
        tactical = new TacticalModel(plannedFor, opening -> true);
        possible = new Sequencing(
                carriedOutIn,
                tactical.cuts().stream()
                        .map(cut ->
                                new Target(cut.block(), cut.period(), cut.system(), plannedFor.standingM3(cut.block())))
                        .toList());
    }

    /** The number of binary variables that the moves need. */
    public long binaries() {
        return JointModel.binaries(possible);
    }

    public Solved solve(Solver solver, Limits limits) {
        List<Integer> cuts = tactical.cuts().stream().map(Cut::variable).toList();
        JointModel model = new JointModel(possible, tactical.linear(), cuts);
        return new Solved(this, model, solver.solve(model.linear(), limits));
    }
}
