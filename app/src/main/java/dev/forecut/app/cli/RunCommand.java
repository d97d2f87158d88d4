package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.StudyFiles;
import dev.forecut.app.results.Summary;
import dev.forecut.app.study.DefaultLimits;
import dev.forecut.app.study.PaperStudy;
import dev.forecut.app.study.Task;
import dev.forecut.app.study.Workers;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Settings;
import dev.forecut.core.read.CaseUse;
import dev.forecut.core.table.Range;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Score;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Do the whole study: plan, replay, anticipate, compare and recommend.")
final class RunCommand implements Runnable {
    private enum StudyProcess {
        PAPER
    }

    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--candidates",
            paramLabel = "N",
            order = 11,
            description = "Sampled scenarios, each giving a plan. Default: study.candidates.")
    private @Nullable Integer candidates;

    @Option(
            names = "--process",
            paramLabel = "paper",
            order = 13,
            description = "The planning process. paper is that of Beaudoin, Frayret and LeBel (2007).")
    private StudyProcess process = StudyProcess.PAPER;

    @Mixin
    private ReplayOptions replays;

    @Mixin
    private SolverOptions options;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ForestCase forest = terminal.read(arguments.folder, CaseUse.STUDY, null).forest();
        Settings.Study stated = forest.settings().study();
        Limits tactical = options.limits(terminal, DefaultLimits.TACTICAL.withGap(stated.gap()));
        Settings.Study settings = new Settings.Study(
                replays.seed(forest),
                terminal.flag(
                        "--candidates",
                        candidates,
                        Range.whole(0, Settings.Study.MOST_CANDIDATES),
                        stated.candidates()),
                replays.simulations(terminal, forest),
                stated.feasibilityScenarios(),
                tactical.gap());
        int threads = options.threads(terminal, Runtime.getRuntime().availableProcessors());
        Solver solver = options.open(terminal);
        PaperStudy study =
                new PaperStudy(forest, settings, solver, tactical, options.timed(terminal, DefaultLimits.ANTICIPATION));
        ResultFolder results = arguments.claim(terminal, StudyFiles.names(study.planNames()));
        if (forest.settings().uncertainty().isEmpty() && settings.candidates() > 0) {
            terminal.warn("case.yaml lists no uncertainty, so every plan will be the same.");
        }
        Summary summary = terminal.summary()
                .with(solver)
                .with("process", process)
                .with("seed", settings.seed())
                .with("candidates", settings.candidates())
                .with("simulations", settings.simulations())
                .with("gap", settings.gap());
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        Comparison comparison;
        try (Workers workers = new Workers(threads);
                Progress progress = terminal.progress(study.steps())) {
            comparison = study.run(workers, progress.step());
            summary.with("solve_seconds", workers.secondsIn(Task.Solve.class))
                    .with("anticipate_seconds", workers.secondsIn(Task.Anticipate.class))
                    .with("replay_seconds", workers.secondsIn(Task.Replay.class));
        }
        summary.with("recommended", comparison.recommended().map(Score::name).orElse(null))
                .with(
                        "cut_short_by_clock",
                        comparison.scores().stream()
                                .anyMatch(score -> score.candidate().cutShortByClock()))
                .with("seconds", clock.secondsUsed());
        results.write(StudyFiles.texts(forest, comparison, terminal::summary), summary);
        comparison
                .unmeasured()
                .forEach(criterion -> terminal.warn("case.yaml: this process does not measure " + Keyword.of(criterion)
                        + ", so its weight is ignored."));
        new StudyReport(forest, settings, comparison).lines().forEach(terminal::say);
        terminal.say("Results written to " + results.path());
    }
}
