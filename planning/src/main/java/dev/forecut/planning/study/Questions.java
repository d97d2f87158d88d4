package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Renumbering;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.YardValue;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.evaluation.answers.LimitValue;
import dev.forecut.evaluation.answers.MarginalValues;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.NearestPlan;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.NextM3;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The tasks that answer a question about one plan, in the expected scenario. */
public final class Questions {
    private Questions() {}

    /** What the next m³ in each yard, and the next unit of each limit, would be worth. The two are found side by side. */
    public static MarginalValues marginalValues(
            ForestCase forest, List<Target> targets, @Nullable Schedule schedule, Solver solver, int threads) {
        try (Workers workers = new Workers(threads, TaskRunner.HERE)) {
            return workers.await(workers.submit(new ValueYards(forest, targets, solver))
                    .thenCombine(
                            workers.submit(new ValueLimits(forest, targets, schedule, solver)), MarginalValues::new));
        }
    }

    private record ValueYards(ForestCase forest, List<Target> targets, Solver solver) implements Task<List<YardValue>> {
        @Override
        public List<YardValue> run() {
            Conditions expected = ScenarioGenerator.expected(forest);
            return new NextM3(expected, Cutting.asFarAsTheWoodGoes(expected, targets), solver).inYards();
        }
    }

    private record ValueLimits(
            ForestCase forest,
            List<Target> targets,
            @Nullable Schedule schedule,
            Solver solver) implements Task<List<LimitValue>> {
        @Override
        public List<LimitValue> run() {
            Conditions expected = ScenarioGenerator.expected(forest);
            return new BindingLimits(expected, expected.toCome(targets), schedule, solver).find();
        }
    }

    /** Finds the nearest plan with or without a block. */
    public record AskOfBlock(
            ForestCase forest,
            Schedule schedule,
            BlockQuestion question,
            SearchEffort effort,
            Solver solver,
            Limits limits)
            implements Task<NearestPlan.Result> {
        @Override
        public NearestPlan.Result run() {
            SortedCase sorted = SortedCase.of(forest);
            Renumbering to = sorted.in().to();
            BlockQuestion asked = new BlockQuestion(
                    to.blocks().of(question.block()),
                    to.machines().of(question.machine()),
                    question.period(),
                    question.isWithout());
            NearestPlan.Result result =
                    new NearestPlan(solver, sorted.expected(), sorted.in().of(schedule), asked, effort, limits).find();
            PlanRenumbering out = sorted.out();
            UnaryOperator<NearestPlan.Routed> back =
                    old -> new NearestPlan.Routed(out.of(old.plan()), out.of(old.schedule()), old.netProfit());
            return result instanceof NearestPlan.Found found
                    ? new NearestPlan.Found(
                            back.apply(found.before()), back.apply(found.unasked()), out.of(found.asked()))
                    : result;
        }
    }

    /** Prefers the routes of the base's plan in a variant's study. See {@link Feedback#orFromBase}. */
    record StartFromBase(
            ForestCase forest,
            Outlook outlook,
            TacticalResult solved,
            WorkablePlan own,
            Schedule ofBase,
            SearchEffort effort,
            Solver solver,
            Limits limits)
            implements Task.Searching<WorkablePlan> {
        @Override
        public WorkablePlan run() {
            SortedCase sorted = SortedCase.of(forest);
            PlanRenumbering in = sorted.in();
            Feedback feedback = new Feedback(solver, outlook.conditions(sorted.forest()), limits, effort);
            return sorted.out()
                    .of(feedback.orFromBase(
                            in.of(own), in.of(ofBase), in.of(solved), !outlook.equals(Outlook.EXPECTED)));
        }
    }
}
