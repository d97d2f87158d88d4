package dev.forecut.app.cli;

import dev.forecut.app.results.AskedPlan;
import dev.forecut.app.results.BatchJob;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.WhatIfJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.VariantResult;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.answers.WhatIf;
import dev.forecut.evaluation.report.BatchPage;
import dev.forecut.io.batch.Batch;
import dev.forecut.io.batch.BatchReader;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.WhatIfs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = BatchJob.COMMAND,
        description = "Run a study for each variant of a case and compare them, or try each variant on one plan.")
final class BatchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The YAML file that names the base case and its variants.")
    private Path file;

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            order = 1,
            description =
                    "Run no studies, and try each variant on this plan of the base case, in the expected scenario.")
    private @Nullable Path planFolder;

    @Mixin
    private OutOption out;

    @Mixin
    private StudyOptions options;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        Batch batch = BatchReader.read(file);
        terminal.warnOfCase(batch.warnings());
        if (planFolder == null) {
            return runStudies(batch);
        }
        tryOnPlan(batch, planFolder);
        return 0;
    }

    private void tryOnPlan(Batch stated, Path folder) {
        options.ofStudiesAlone(terminal)
                .forEach(flag -> terminal.warn(flag + " has no effect, since --plan runs no study."));
        Batch batch = stated.with(forest -> options.dated(forest, terminal));
        StudyBrief brief = options.brief(terminal, stated.variants().get(0).forest(), List.of());
        ForestCase base = batch.variants().get(0).forest();
        Faults faults = new Faults();
        AskedPlan plan = AskedPlan.read(base, folder, faults);
        faults.warnings().forEach(terminal::warn);
        WhatIfJob job = new WhatIfJob(
                batch,
                plan,
                brief.searchEffort(),
                brief.solver(),
                brief.tacticalLimits(Double.POSITIVE_INFINITY),
                terminal.backend().runner(),
                options.threads(terminal));
        ResultFolder results = terminal.hold(job.claim(out.of(terminal, CaseReader.fileStem(file))));
        List<WhatIfs.Answer> answers;
        try (Progress progress = terminal.progress(batch.variants().size())) {
            answers = job.run(results, progress.step());
        }
        answers.stream().skip(1).forEach(answer -> terminal.say(answer.whatIf().sentence(base)));
        terminal.say(
                "In a surprise, the crews keep to their blocks, and only the hauling, buying, milling and selling are planned again.");
        terminal.say("Results written to " + results.path() + ". " + WhatIf.TABLE.file() + " has the figures.");
    }

    private int runStudies(Batch batch) {
        BatchJob job = new BatchJob(
                batch,
                batch.variants().stream()
                        .map(variant -> options.brief(terminal, variant.forest(), List.of()))
                        .toList(),
                terminal.backend().runner(),
                options.threads(terminal));
        ResultFolder folder = terminal.hold(job.claim(out.of(terminal, CaseReader.fileStem(file))));
        List<VariantResult> results;
        try (Progress progress = terminal.progress(batch.variants().size())) {
            results = job.run(
                    folder,
                    result -> progress.step().accept(result.name() + (result.hasFailed() ? " failed" : " done")),
                    terminal::trace);
        }
        terminal.say(batch.name() + ": mean net profit in fresh scenarios, in "
                + batch.variants().get(0).forest().settings().currency() + ".");
        terminal.say("");
        TextTable table = new TextTable().row("variant", "recommended", "net profit", "difference", "95% interval");
        results.forEach(result -> addRow(table, result, results.get(0)));
        table.lines().forEach(terminal::say);
        terminal.say("");
        List<String> unshown = results.stream()
                .filter(result -> result.differsWithinGap(results.get(0)))
                .map(VariantResult::name)
                .toList();
        if (!unshown.isEmpty()) {
            terminal.say("No difference is shown for " + Words.listing(unshown)
                    + ": a better plan within the final gap could make it up.");
        }
        terminal.say(
                "Each variant is known in advance, and planned for from the first period. To see what it costs as a surprise, add --plan with a plan of the base case.");
        terminal.say("Results written to " + folder.path() + ". Open " + BatchPage.FILE + " there.");
        results.forEach(result -> result.warnings().forEach(warning -> terminal.warn(result.name() + ": " + warning)));
        List<VariantResult> failed =
                results.stream().filter(VariantResult::hasFailed).toList();
        failed.forEach(result -> terminal.error("variant \"" + result.name() + "\": " + result.failure()));
        return failed.isEmpty() ? 0 : Main.FAILED;
    }

    private static void addRow(TextTable table, VariantResult result, VariantResult base) {
        VariantResult.Pick pick = result.pick();
        Optional<Gain> gain = result.over(base).filter(over -> !result.name().equals(base.name()));
        table.row(
                result.name(),
                pick != null ? pick.plan() : result.hasFailed() ? "(failed)" : "(none)",
                pick == null ? "" : Words.whole(result.netProfitMean(base).orElseThrow()),
                gain.map(over -> Words.signed(over.mean())).orElse(""),
                gain.map(Words::range).orElse(""));
    }
}
