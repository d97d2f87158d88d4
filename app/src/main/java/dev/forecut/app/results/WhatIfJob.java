package dev.forecut.app.results;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.answers.WhatIf;
import dev.forecut.io.batch.Batch;
import dev.forecut.io.files.ResultTable;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.WhatIfs;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The variants of a batch, each tried on one plan of its base. The command line and the API both run it this way.
 *
 * @param threads how many tasks are given to the runner at once
 */
public record WhatIfJob(
        Batch batch,
        AskedPlan plan,
        SearchEffort effort,
        Solver solver,
        Limits limits,
        TaskRunner runner,
        int threads) {
    public ResultFolder claim(Path folder) {
        plan.requireSchedule();
        return ResultFolder.claim(
                folder,
                BatchJob.COMMAND,
                Stream.concat(
                                Stream.of(WhatIf.TABLE.file()),
                                batch.variants().stream().map(WhatIfJob::sequenceFile))
                        .toList());
    }

    private static String sequenceFile(Batch.Variant variant) {
        return variant.folder() + "/" + ResultTable.SEQUENCE.file();
    }

    /** One for each variant, the base first. It tells the name of each as it ends. */
    public List<WhatIfs.Answer> run(Consumer<String> progress) {
        WhatIfs whatIfs = new WhatIfs(plan.forest(), plan.sequence(), plan.requireSchedule(), effort, solver, limits);
        List<WhatIfs.Variant> variants = batch.variants().stream()
                .map(variant -> new WhatIfs.Variant(variant.name(), variant.forest(), variant.addedMarkets()))
                .toList();
        try (Workers workers = new Workers(threads, runner)) {
            return workers.await(Workers.all(whatIfs.submit(variants, workers).stream()
                    .map(answer -> answer.thenApply(done -> {
                        progress.accept(done.whatIf().variant() + " done");
                        return done;
                    }))
                    .toList()));
        }
    }

    public List<WhatIfs.Answer> run(ResultFolder results, Consumer<String> progress) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        List<WhatIfs.Answer> answers = run(progress);
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                WhatIf.TABLE.file(),
                WhatIf.TABLE.csv(
                        plan.forest(),
                        answers.stream().map(WhatIfs.Answer::whatIf).toList()));
        for (int index = 0; index < answers.size(); index++) {
            Batch.Variant variant = batch.variants().get(index);
            Sequence improved = Sequence.of(
                    new Operations(ScenarioGenerator.expected(variant.forest())),
                    answers.get(index).improved());
            files.put(sequenceFile(variant), ResultTable.SEQUENCE.csv(variant.forest(), improved.rows()));
        }
        results.write(
                files,
                new Summary(BatchJob.COMMAND)
                        .with(solver)
                        .withInputs(
                                plan.forest(),
                                effort.seed(),
                                plan.requireSchedule(),
                                effort.rounds(),
                                batch.variants().stream()
                                        .map(variant -> List.of(variant.name(), variant.forest()))
                                        .toList())
                        .with("what_ifs", answers.size() - 1)
                        .with("effort", effort.rounds())
                        .with("cut_short_by_clock", answers.stream().anyMatch(WhatIfs.Answer::cutShortByClock))
                        .with("seconds", clock.secondsUsed()));
        return answers;
    }
}
