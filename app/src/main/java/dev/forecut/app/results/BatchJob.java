package dev.forecut.app.results;

import dev.forecut.evaluation.BatchTable;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.StudyWarnings;
import dev.forecut.evaluation.VariantResult;
import dev.forecut.evaluation.report.BatchPage;
import dev.forecut.io.batch.Batch;
import dev.forecut.io.files.Content;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study for each variant of a batch, and their comparison. The base is studied first, since the others start from its plans too. A study that fails is reported, and the others go on.
 *
 * @param briefs one for each variant
 * @param threads how many tasks are given to the runner at once, over all studies
 */
public record BatchJob(Batch batch, List<StudyBrief> briefs, TaskRunner runner, int threads) {
    public static final String COMMAND = "batch";

    /** One study keeps about this many threads busy, so with more several run at once. */
    private static final int THREADS_PER_STUDY = 8;

    public ResultFolder claim(Path folder) {
        return ResultFolder.claim(
                folder,
                COMMAND,
                Stream.concat(
                                Stream.of(BatchTable.FILE, BatchPage.FILE),
                                IntStream.range(0, briefs.size())
                                        .boxed()
                                        .flatMap(index -> Stream.concat(
                                                        StudyFiles.names(briefs.get(index)).stream(),
                                                        Stream.of(Summary.FILE))
                                                .map(name -> prefix(index) + name)))
                        .toList());
    }

    /** Tells of each variant as it ends, and of each failure's cause. */
    public List<VariantResult> run(
            ResultFolder folder, Consumer<VariantResult> progress, Consumer<Throwable> failures) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        SavedTasks saved = folder.savedTasks();
        TaskRunner shared = TaskRunner.limited(runner, threads);
        // A study cannot keep its total time while its tasks wait for another's.
        int atOnce = briefs.get(0).hasTotalTime() ? 1 : 1 + threads / THREADS_PER_STUDY;
        Studied first = study(0, briefs.get(0), shared, folder, saved, failures);
        progress.accept(first.result);
        Study ofBase = first.study;
        ExecutorService studies = Executors.newFixedThreadPool(atOnce, Parallel::newThread);
        List<VariantResult> results = new ArrayList<>(List.of(first.result));
        try {
            results.addAll(Workers.all(IntStream.range(1, briefs.size())
                            .mapToObj(index -> CompletableFuture.supplyAsync(
                                    () -> {
                                        StudyBrief brief = ofBase == null
                                                ? briefs.get(index)
                                                : briefs.get(index).startingFrom(ofBase);
                                        VariantResult result =
                                                study(index, brief, shared, folder, saved, failures).result;
                                        progress.accept(result);
                                        return result;
                                    },
                                    studies))
                            .toList())
                    .join());
        } finally {
            studies.shutdownNow();
        }
        StudyBrief base = briefs.get(0);
        List<String> failed = results.stream()
                .filter(VariantResult::hasFailed)
                .map(VariantResult::name)
                .toList();
        Summary summary = new Summary(COMMAND)
                .with(base.solver())
                .withInputs(
                        base.forest(),
                        base.settings().seed(),
                        batch.variants().stream().map(Batch.Variant::name).toList(),
                        briefs.stream().map(BatchJob::fingerprint).toList())
                .with("response", base.response())
                .with("studies", results.size())
                .with("failed", failed)
                .with("reused_tasks", saved.reused())
                .with("seconds", clock.secondsUsed());
        Map<String, Content> files = new LinkedHashMap<>();
        files.put(BatchTable.FILE, Content.of(() -> BatchTable.csv(results)));
        files.put(
                BatchPage.FILE,
                Content.of(() -> BatchPage.html(
                        batch.name(), base.forest().settings().currency(), results, summary.provenance())));
        folder.stream("", files, summary, 1);
        if (failed.isEmpty()) {
            saved.discard();
        }
        return results;
    }

    /** The study is null if it failed. */
    private record Studied(VariantResult result, @Nullable Study study) {}

    private Studied study(
            int index,
            StudyBrief brief,
            TaskRunner shared,
            ResultFolder folder,
            SavedTasks saved,
            Consumer<Throwable> failures) {
        Batch.Variant variant = batch.variants().get(index);
        try {
            Study study = new StudyJob(brief, variant.folder(), shared, threads)
                    .run(folder, prefix(index), saved, step -> {});
            Study.Recommendation chosen = study.recommendation();
            return new Studied(
                    new VariantResult(
                            variant.name(),
                            variant.folder(),
                            variant.changes(),
                            "",
                            new StudyWarnings(study).sentences(),
                            chosen == null ? null : VariantResult.Pick.of(chosen)),
                    study);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            failures.accept(failure);
            return new Studied(
                    new VariantResult(
                            variant.name(),
                            variant.folder(),
                            variant.changes(),
                            Failures.explain(failure),
                            List.of(),
                            null),
                    null);
        }
    }

    private static String fingerprint(StudyBrief brief) {
        return new Fingerprint()
                .of(
                        brief.forest(),
                        brief.settings(),
                        brief.process(),
                        brief.response(),
                        brief.leastContractPeriods(),
                        brief.effort());
    }

    private String prefix(int index) {
        return batch.variants().get(index).folder() + "/";
    }
}
