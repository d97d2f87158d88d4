package dev.forecut.app.results;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Settings;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Choices;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Tie;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.StudyRun;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study from its brief to its files. The command line, the API, batches and clusters all run it this way.
 *
 * @param caseFolder the name of the case's folder
 * @param threads how many tasks are given to the runner at once
 */
public record StudyJob(StudyBrief brief, String caseFolder, TaskRunner runner, int threads) {
    public static final String COMMAND = "run";

    public ResultFolder claim(Path folder) {
        OwnPlans.requireOwnNames(brief);
        return ResultFolder.claim(folder, COMMAND, StudyFiles.names(brief));
    }

    /** Fills a folder of its own. */
    public Study run(ResultFolder results, Consumer<String> progress) {
        SavedTasks saved = results.savedTasks();
        Study study = run(results, "", saved, progress);
        saved.discard();
        return study;
    }

    Study run(ResultFolder results, String prefix, SavedTasks saved, Consumer<String> progress) {
        Settings.Study settings = brief.settings();
        Summary heading = heading(settings);
        Summary summary = heading.copy()
                .with("case", caseFolder)
                .with("process", brief.process())
                .with("min_contract_periods", brief.leastContractPeriods())
                .with("candidates", settings.candidates())
                .with("effort", brief.effort())
                .with("gap", settings.gap());
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        AtomicInteger reused = new AtomicInteger();
        try (Workers workers = new Workers(threads, saved.around(runner, brief.forest(), reused))) {
            Study study = new StudyRun(brief, workers, progress).run();
            Study.Recommendation chosen = study.recommendation();
            StudyCalendars calendars = new StudyCalendars(study);
            Study.WithoutFeedback unchanged = chosen == null ? null : chosen.withoutFeedback();
            summary.with("weights", new Summary.Fields().with(study.comparison().weights()))
                    .with(
                            "recommended",
                            chosen == null ? null : chosen.candidate().name())
                    .with("gain", chosen == null ? null : chosen.gain())
                    .with("feedback_gain", unchanged == null ? null : unchanged.gain())
                    .with("replan_gain", chosen == null ? null : chosen.replanGain())
                    .with(
                            "replan_spared_m3",
                            chosen == null || chosen.replanGain() == null ? null : chosen.replanSparedM3())
                    .with(
                            "ties",
                            Tie.of(study).stream().map(tie -> tie.plan().name()).toList())
                    .with("choices", Choices.of(study).stream().map(Score::name).toList())
                    .with(study.brokenRules(new Findings(study).nearest().candidate()))
                    .with(calendars.ofRecommended())
                    .with("simulations", study.simulations())
                    .with("tolerance", study.tolerance())
                    .with("indifference", study.comparison().indifference())
                    .with(
                            "ranked_first",
                            study.comparison().first().map(Score::name).orElse(null))
                    .with("total_time", brief.totalSeconds())
                    .with("left_out", study.omissions().plans())
                    .with("omissions", study.omissions().sentence().orElse(null))
                    .with("fresh_net_profit_mean", chosen == null ? null : chosen.freshNetProfitMean())
                    .with("cut_short_by_clock", study.cutShortByClock())
                    .with("reused_tasks", reused.get())
                    .with("tasks", workers.submitted())
                    .with("seconds", clock.secondsUsed());
            Candidate shown = new Findings(study).nearest().candidate();
            study.revision(shown)
                    .ifPresent(
                            revision -> summary.with(revision, shown.changes().gain()));
            summary.withKm(shown.anticipation().schedule(), brief.forest());
            if (!brief.ownPlans().isEmpty()) {
                summary.with("gain_over", gainsOverOwnPlans(chosen));
            }
            Stream.of(Task.Stage.values())
                    .forEach(stage -> summary.with(Keyword.of(stage) + "_seconds", workers.secondsIn(stage)));
            results.stream(
                    prefix,
                    StudyFiles.of(study, calendars, heading),
                    summary,
                    Math.min(threads, Runtime.getRuntime().availableProcessors()));
            return study;
        }
    }

    /** What the summaries of the study and of its plans all begin with. */
    private Summary heading(Settings.Study settings) {
        return new Summary(COMMAND)
                .with(brief.solver())
                .withInputs(
                        brief.forest(),
                        settings.seed(),
                        settings,
                        brief.process(),
                        brief.response(),
                        brief.ownPlans(),
                        brief.leastContractPeriods(),
                        brief.effort())
                .with("response", brief.response());
    }

    private Summary.Fields gainsOverOwnPlans(Study.@Nullable Recommendation chosen) {
        Summary.Fields gains = new Summary.Fields();
        brief.ownPlans()
                .forEach(own -> gains.with(
                        own.name(), chosen == null ? null : chosen.gainOver().get(own.name())));
        return gains;
    }
}
