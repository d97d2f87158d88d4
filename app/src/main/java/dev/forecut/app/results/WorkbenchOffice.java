package dev.forecut.app.results;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.answers.BlockAnswer;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.evaluation.rank.Alternative;
import dev.forecut.evaluation.rank.Objective;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.read.CaseFiles;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.StudyProcess;
import dev.forecut.planning.study.StudyRun;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.workbench.Office;
import dev.forecut.workbench.drafts.Refusal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Does the workbench's reading and writing with the jobs that the commands use, so that its folders are the same as theirs.
 *
 * @param reader reads the case again
 * @param resultsFolder where the commands put the case's results by default
 * @param limits of a tactical solve, with the threads of a search
 * @param trace is shown each failure
 */
public record WorkbenchOffice(
        Path caseFolder,
        Supplier<ForestCase> reader,
        Path resultsFolder,
        Solver solver,
        Function<ForestCase, Limits> limits,
        Function<ForestCase, SearchEffort> effort,
        Consumer<Throwable> trace)
        implements Office {
    private static final String PLANS = "plans";

    @Override
    public String caseStamp() {
        return CaseFiles.stamp(caseFolder);
    }

    @Override
    public ForestCase readCase() {
        return reader.get();
    }

    /** The nearest plan of a question is only an illustration, so it does not count. */
    @Override
    public List<Path> results() {
        return foldersIn(resultsFolder)
                .filter(folder -> Set.of(PlanJob.COMMAND, StudyJob.COMMAND)
                        .contains(summary(folder).path("command").asString("")))
                .filter(folder -> planFolders(folder).findAny().isPresent())
                .sorted(Comparator.comparingLong(
                        folder -> -folder.resolve(Summary.FILE).toFile().lastModified()))
                .toList();
    }

    private static Stream<Path> planFolders(Path result) {
        return Stream.concat(Stream.of(result), foldersIn(result.resolve(PLANS)))
                .filter(plan -> Files.isRegularFile(plan.resolve(ResultTable.SCHEDULE.file()))
                        && Files.isRegularFile(plan.resolve(ResultTable.TARGETS.file())));
    }

    private static Stream<Path> foldersIn(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles(File::isDirectory))
                .flatMap(Stream::of)
                .map(File::toPath)
                .sorted();
    }

    /** Without fields if there is none that can be read. */
    private static JsonNode summary(Path folder) {
        try {
            return StoredChoice.readSummary(folder.resolve(Summary.FILE));
        } catch (BadInputException unreadable) {
            return JsonMapper.shared().createObjectNode();
        }
    }

    @Override
    public List<StoredPlan> plansIn(Path result) {
        JsonNode study = summary(result);
        String recommended = study.path("recommended").asString("");
        Map<String, Double> means = study.has("recommended") ? meanNetProfits(result) : Map.of();
        return planFolders(result)
                .map(plan -> {
                    String name = CaseReader.folderName(plan);
                    return new StoredPlan(
                            plan.toString(),
                            name,
                            result.toString(),
                            figures(summary(plan), means.get(name)),
                            name.equals(recommended));
                })
                .sorted(Comparator.comparing((StoredPlan plan) -> !plan.isRecommended())
                        .thenComparing(plan -> -means.getOrDefault(plan.name(), 0.0)))
                .toList();
    }

    private static Map<String, Double> meanNetProfits(Path study) {
        try {
            return StoredChoice.open(study, new Faults())
                    .choice(List.of(new Objective(Keyword.of(Criterion.NET_PROFIT_MEAN), true, 1)))
                    .alternatives()
                    .stream()
                    .collect(Collectors.toMap(
                            Alternative::name, plan -> plan.values().get(0)));
        } catch (BadInputException unreadable) {
            return Map.of();
        }
    }

    /** A study's plan states the net profit of the future that it was made for, which says little, so it has its mean. */
    private static String figures(JsonNode summary, @Nullable Double meanNetProfit) {
        List<String> parts = new ArrayList<>();
        if (meanNetProfit != null) {
            parts.add("nets " + Words.whole(meanNetProfit) + " on average");
        } else if (summary.path("net_profit").isNumber()) {
            parts.add("nets " + Words.whole(summary.path("net_profit").asDouble()));
        }
        if (summary.path("moves").isNumber()) {
            parts.add(Words.count(summary.path("moves").asInt(), "move"));
        }
        return String.join(", ", parts);
    }

    @Override
    public Sequence sequenceIn(Path folder, ForestCase forest) {
        return AskedPlan.read(forest, folder, new Faults()).sequence();
    }

    @Override
    public List<String> save(ForestCase forest, Sequence sequence, Path folder) {
        PlanJob job = new PlanJob(
                forest,
                new PlanJob.OwnSequence(sequence, false, List.of()),
                TacticalMethod.AUTO,
                new SearchEffort(1, effort.apply(forest).seed()),
                solver,
                limits.apply(forest));
        try (ResultFolder results = PlanFiles.claim(folder, job)) {
            MadePlan made = job.run();
            Optional<String> late = PlanFiles.write(results, made);
            return Stream.of(late.stream().toList(), made.doubtfulCuts(), results.setAside())
                    .flatMap(List::stream)
                    .toList();
        }
    }

    @Override
    public List<String> study(ForestCase forest, Path ownPlan, Path folder, ObjDoubleConsumer<String> progress) {
        Limits given = limits.apply(forest);
        StudyBrief brief = new StudyBrief(
                forest,
                forest.settings().study(),
                StudyProcess.FULL,
                StudyProcess.FULL.response(),
                List.of(OwnPlans.read(ownPlan, forest, new Faults())),
                1,
                effort.apply(forest).rounds(),
                solver,
                given.seconds(),
                Double.POSITIVE_INFINITY,
                Map.of());
        StudyJob job = new StudyJob(brief, CaseReader.folderName(caseFolder), TaskRunner.HERE, given.threads());
        AtomicInteger done = new AtomicInteger();
        try (ResultFolder results = job.claim(folder)) {
            Study study = job.run(
                    results, step -> progress.accept(step, (double) done.incrementAndGet() / StudyRun.steps(brief)));
            Study.Recommendation chosen = study.recommendation();
            return chosen == null
                    ? List.of("The study recommends no plan. Its report says why.")
                    : Stream.concat(
                                    Stream.of("The study recommends the plan "
                                            + chosen.candidate().name() + "."),
                                    new Findings(study).gainsOverOwn(chosen).stream())
                            .toList();
        }
    }

    @Override
    public Reply ask(ForestCase forest, Schedule schedule, BlockQuestion question) {
        AskedPlan draft = new AskedPlan(forest, Path.of("draft"), schedule.targets(forest), schedule);
        ExplainJob.Reply reply =
                new ExplainJob(draft, effort.apply(forest), solver, limits.apply(forest)).ask(question);
        BlockAnswer answer = reply.answer();
        return new Reply(reply.sentences(), answer == null ? null : answer.after());
    }

    @Override
    public String explain(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            trace.accept(failure);
        }
        return failure instanceof Refusal ? String.valueOf(failure.getMessage()) : Failures.explain(failure);
    }
}
