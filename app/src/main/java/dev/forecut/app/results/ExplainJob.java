package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.BlockAccess;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.evaluation.accounts.PlanBudget;
import dev.forecut.evaluation.answers.BlockAnswer;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.evaluation.answers.MarginalValues;
import dev.forecut.io.files.PreviousReader;
import dev.forecut.planning.feedback.NearestPlan;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.planning.study.Questions;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A question about one plan, from its answer to its files. The command line and the API both ask this way.
 *
 * @param limits with the threads that it may use
 */
public record ExplainJob(AskedPlan plan, SearchEffort effort, Solver solver, Limits limits) {
    public static final String COMMAND = "explain";

    /**
     * The answer to a question about a block.
     *
     * @param made the nearest plan; null if there is none, and then so is {@code answer}
     * @param obstacle null if there is one
     */
    public record Reply(
            BlockQuestion question,
            @Nullable MadePlan made,
            @Nullable BlockAnswer answer,
            BlockAccess.@Nullable Obstacle obstacle,
            List<String> sentences,
            double seconds) {}

    private ForestCase forest() {
        return plan.forest();
    }

    public ResultFolder claimForValues(Path folder) {
        return ResultFolder.claim(folder, COMMAND, MarginalValues.FILES);
    }

    public MarginalValues values() {
        return Questions.marginalValues(forest(), plan.targets(), plan.schedule(), solver, limits.threads());
    }

    public MarginalValues values(ResultFolder results) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        MarginalValues values = values();
        results.write(
                values.files(forest()),
                heading("values").with("limits", values.limits().size()).with("seconds", clock.secondsUsed()));
        return values;
    }

    private Summary heading(Object question) {
        return new Summary(COMMAND)
                .with(solver)
                .withInputs(
                        forest(),
                        effort.seed(),
                        plan.targets(),
                        Objects.requireNonNullElse(plan.schedule(), Schedule.IDLE),
                        question,
                        effort.rounds());
    }

    public ResultFolder claimForBlock(Path folder) {
        return ResultFolder.claim(
                folder,
                COMMAND,
                PlanFiles.names(planJob(PreviousPlan.of("", plan.targets(), plan.requireSchedule(), 0, 0))));
    }

    /** The nearest plan is written as a revision of the one that was asked about, so that its folder lists the changes. */
    private PlanJob planJob(PreviousPlan previous) {
        ForestCase revised = forest().withYear(forest().soFar().withPrevious(previous), forest().calendar());
        return new PlanJob(revised, new PlanJob.TheCase(true), TacticalMethod.AUTO, effort, solver, limits);
    }

    public Reply ask(BlockQuestion question) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        NearestPlan.Result result = Workers.runAlone(
                new Questions.AskOfBlock(forest(), plan.requireSchedule(), question, effort, solver, limits));
        if (result instanceof NearestPlan.RuledOut none) {
            String sentence = (none.isProved() ? "There is no plan that " : "No plan was found that ")
                    + (question.isWithout()
                            ? "leaves " + question.subject(forest()) + " standing"
                            : "cuts " + question.subject(forest()))
                    + (none.isProved() ? ": " : " and keeps the rules: ")
                    + none.obstacle().clause() + ".";
            return new Reply(question, null, null, none.obstacle(), List.of(sentence), clock.secondsUsed());
        }
        NearestPlan.Found found = (NearestPlan.Found) result;
        NearestPlan.Routed before = found.before();
        WorkablePlan asked = found.asked().workable();
        MadePlan made = MadePlan.of(
                planJob(PreviousPlan.of(
                        PreviousReader.nameOf(plan.folder()),
                        before.plan().targets(),
                        before.schedule(),
                        0,
                        before.netProfit())),
                new TacticalResult(asked.plan(), Status.ITERATION_LIMIT, asked.profit(), Double.POSITIVE_INFINITY),
                found.asked(),
                asked.netProfit() - before.netProfit(),
                clock.secondsUsed());
        BlockAnswer answer = new BlockAnswer(
                question,
                before.schedule(),
                asked.anticipation().schedule(),
                BlockAnswer.partsOf(made.accounts().budget(), budget(found.unasked())),
                found.unasked().netProfit() - before.netProfit());
        return new Reply(question, made, answer, null, answer.sentences(forest()), clock.secondsUsed());
    }

    private PlanBudget budget(NearestPlan.Routed routed) {
        return new PlanBudget(
                ScenarioGenerator.expected(forest()),
                new ExpectedYear(
                        routed.plan(),
                        routed.schedule(),
                        routed.plan().targets(),
                        false,
                        ExpectedYear.UNKNOWN.values()));
    }

    /** Where there is no plan, it writes the summary alone. Gives a warning if the schedule does not hold by the clock. */
    public Optional<String> write(ResultFolder results, Reply reply) {
        BlockQuestion question = reply.question();
        BlockAnswer answer = reply.answer();
        MadePlan made = reply.made();
        Summary summary = heading(question)
                .with("block", forest().block(question.block()).name())
                .with(
                        "machine",
                        question.machine() < 0
                                ? null
                                : forest().machine(question.machine()).name())
                .with(
                        "period",
                        question.period() < 0
                                ? null
                                : forest().period(question.period()).name())
                .with("without", question.isWithout())
                .with("answer", reply.sentences())
                .with("rule", reply.obstacle() == null ? null : reply.obstacle().rule())
                .with("net_profit_change", answer == null ? null : answer.netProfitChange());
        if (made == null || answer == null) {
            results.write(Map.of(), summary.with("seconds", reply.seconds()));
            return Optional.empty();
        }
        summary.with("net_profit_change_by_item", new Summary.Fields().with(answer.parts()))
                .with("search_gain", answer.searchGain())
                .with("blocks_added", answer.blocksAdded(forest()))
                .with("blocks_dropped", answer.blocksDropped(forest()))
                .with("machines_changed", answer.machinesChanged(forest()));
        return PlanFiles.write(
                results, "", (question.isWithout() ? "without " : "with ") + question.subject(forest()), made, summary);
    }
}
