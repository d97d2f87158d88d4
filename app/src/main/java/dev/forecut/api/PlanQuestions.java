package dev.forecut.api;

import dev.forecut.app.results.AskedPlan;
import dev.forecut.app.results.ExplainJob;
import dev.forecut.app.results.Inputs;
import dev.forecut.app.results.QuestionNames;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks questions of one stored plan, as {@code forecut explain} does. Each setter returns this object, which belongs to one thread. */
public final class PlanQuestions {
    private final AskedPlan plan;
    private final Inputs inputs;
    private int effort = 1;
    private @Nullable Path out;

    PlanQuestions(ProcurementCase procurement, Path folder) {
        ForestCase forest = ScenarioGenerator.expected(procurement.plannable())
                .withoutPrevious()
                .forest();
        plan = InputException.translate(() -> AskedPlan.read(forest, folder, new Faults()));
        inputs = procurement.inputs.with(folder);
    }

    /**
     * Searches so many times as long for a plan with or without a block, as {@code --effort} does.
     *
     * @param times from 1, which is the default, to 10,000
     * @return this object
     */
    public PlanQuestions effort(int times) {
        effort = StudyRequest.within("effort", times, 1, SearchEffort.MOST_ROUNDS);
        return this;
    }

    /**
     * Has each later answer written to a folder too, in place of the one before it. By default nothing is written.
     *
     * @param folder where the result files go
     * @return this object
     */
    public PlanQuestions into(Path folder) {
        out = folder;
        return this;
    }

    /** {@return what a further m³ in each yard, and a further unit of each limit, would be worth} */
    public PlanValues values() {
        ExplainJob job = job();
        return PlanValues.of(plan.forest(), answer(job::values, job::claimForValues, job::values));
    }

    /**
     * Asks why a block is not cut.
     *
     * @param block its name
     * @return the nearest plan that cuts it, or the rule that allows none
     * @throws IllegalArgumentException if the case has no such block
     * @throws InputException if the plan has no schedule
     */
    public BlockReply whyNot(String block) {
        return whyNot(block, "", "");
    }

    /**
     * Asks why a block is not cut by some machine, or in some period.
     *
     * @param block its name
     * @param machine its name, or empty for any
     * @param period its name, or empty for any
     * @return the nearest plan that cuts it so, or the rule that allows none
     * @throws IllegalArgumentException if the case has no such block, machine or period to come
     * @throws InputException if the plan has no schedule
     */
    public BlockReply whyNot(String block, String machine, String period) {
        return ask(names().ofBlock(block, machine.isEmpty() ? null : machine, period.isEmpty() ? null : period, false));
    }

    /**
     * Asks why a block is cut.
     *
     * @param block its name
     * @return the nearest plan that leaves it standing, or the rule that allows none
     * @throws IllegalArgumentException if the case has no such block
     * @throws InputException if the plan has no schedule
     */
    public BlockReply why(String block) {
        return ask(names().ofBlock(block, null, null, true));
    }

    private QuestionNames names() {
        return new QuestionNames(plan.forest(), (kind, message) -> new IllegalArgumentException(message));
    }

    private BlockReply ask(BlockQuestion question) {
        ExplainJob job = job();
        return new BlockReply(plan.forest(), answer(() -> job.ask(question), job::claimForBlock, results -> {
            ExplainJob.Reply reply = job.ask(question);
            job.write(results, reply);
            return reply;
        }));
    }

    private <T> T answer(Supplier<T> unwritten, Function<Path, ResultFolder> claim, Function<ResultFolder, T> written) {
        Path folder = out;
        return InputException.translate(() -> {
            if (folder == null) {
                return unwritten.get();
            }
            try (ResultFolder results = claim.apply(folder)) {
                results.madeFrom(inputs);
                return written.apply(results);
            }
        });
    }

    private ExplainJob job() {
        ForestCase forest = plan.forest();
        return new ExplainJob(
                plan,
                new SearchEffort(effort, forest.settings().study().seed()),
                Forecut.solver(),
                DefaultLimits.tacticalFor(forest)
                        .withThreads(Runtime.getRuntime().availableProcessors()));
    }
}
