package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.planning.judge.Contender;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.NextM3;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tasks that find what a plan's accounts are made from. */
public final class Bookkeeping {
    private Bookkeeping() {}

    /** For a plan's own flows in the expected scenario. */
    public record OfFlows(
            ForestCase forest, Plan plan, @Nullable Schedule schedule, Solver solver) implements Task<ExpectedYear> {
        @Override
        public ExpectedYear run() {
            List<Target> cuts = Cutting.asFarAsTheWoodGoes(ScenarioGenerator.expected(forest), plan.targets());
            return new ExpectedYear(plan.withTargets(cuts), schedule, cuts, false, values(forest, cuts, solver));
        }
    }

    /** For a plan of a study, which may be made for another future, and so is replayed in the expected one under dispatch. */
    record OfReplay(ForestCase forest, List<Target> targets, Schedule schedule, Solver solver)
            implements Task<ExpectedYear> {
        @Override
        public ExpectedYear run() {
            Trace trace = new Contender(forest, Plan.EMPTY.withTargets(targets), schedule, Response.DISPATCH)
                    .judge()
                    .trace(ScenarioGenerator.expected(forest));
            return new ExpectedYear(
                    trace.done(),
                    trace.schedule(),
                    targets,
                    true,
                    values(forest, trace.done().targets(), solver));
        }

        @Override
        public Stage stage() {
            return Stage.REPLAY;
        }
    }

    private static WoodValues values(ForestCase forest, List<Target> cuts, Solver solver) {
        SortedCase sorted = SortedCase.of(forest);
        return sorted.out().of(new NextM3(sorted.expected(), sorted.in().of(cuts), solver).atRoadsides());
    }
}
